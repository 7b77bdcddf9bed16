package org.pitchline.dsl.source;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of a text, counted in {@code char}s from its start. */
public record Region(int offset, int length) {
  /** Returns the region from {@code start} up to but not including {@code end}. */
  public static Region between(int start, int end) {
    return new Region(start, end - start);
  }

  /** Returns where an element stands, without the space and the comments round it. */
  public static Region of(EObject element) {
    return of(NodeModelUtils.findActualNodeFor(element));
  }

  public static Region of(INode node) {
    return between(node.getOffset(), node.getEndOffset());
  }

  public int end() {
    return offset + length;
  }

  /** Returns whether it overlaps or touches another. */
  public boolean meets(Region other) {
    return offset <= other.end() && other.offset <= end();
  }

  /** Returns whether a caret at {@code position} is in the region or at one of its ends. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }
}
