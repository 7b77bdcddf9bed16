package org.pitchline.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.pitchline.dsl.axis.Statement;
import org.pitchline.dsl.axis.Value;
import org.pitchline.dsl.source.Region;

/** Finds where the elements of a syntax tree stand in the text. */
public final class Regions {
  private Regions() {}

  /** Returns the whole of an element, without the space and comments round it. */
  public static Region of(EObject element) {
    return of(NodeModelUtils.findActualNodeFor(element));
  }

  /** Returns the token that one attribute of an element was read from. */
  public static Region of(EObject element, EStructuralFeature attribute) {
    return of(NodeModelUtils.findNodesForFeature(element, attribute).get(0));
  }

  /** Returns the first word of a statement. */
  public static Region key(Statement statement) {
    return new Region(NodeModelUtils.getNode(statement).getOffset(), statement.getKey().length());
  }

  /** Returns the values of a statement, or its key if it has none. */
  public static Region values(Statement statement) {
    List<Value> values = statement.getValues();
    return values.isEmpty()
        ? key(statement)
        : Region.between(of(values.get(0)).offset(), of(values.get(values.size() - 1)).end());
  }

  /** Returns a statement without its block. */
  public static Region head(Statement statement) {
    return Region.between(key(statement).offset(), values(statement).end());
  }

  private static Region of(INode node) {
    return Region.between(node.getOffset(), node.getEndOffset());
  }
}
