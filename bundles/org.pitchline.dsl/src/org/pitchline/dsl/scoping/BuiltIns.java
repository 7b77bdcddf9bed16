package org.pitchline.dsl.scoping;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.dsl.axis.AxisFactory;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.vocabulary.Units;

/** The outermost scope: the units and {@code pi}, as lets that no file declares. */
public final class BuiltIns {
  private static final Resource RESOURCE = new ResourceImpl(URI.createURI("pitchline:/built-in"));

  static {
    for (String name : Iterables.concat(List.of("pi"), Units.symbols())) {
      Let let = AxisFactory.eINSTANCE.createLet();
      let.setName(PlainText.of(name));
      RESOURCE.getContents().add(let);
    }
  }

  static final IScope SCOPE =
      FileScopes.scopeOf(
          EcoreUtil2.typeSelect(RESOURCE.getContents(), Named.class), IScope.NULLSCOPE);

  private BuiltIns() {}

  public static boolean holds(Named named) {
    return named.eResource() == RESOURCE;
  }

  /** Returns the unit that a let stands for, unless it is the user's own. */
  public static Optional<Unit> unit(Let let) {
    return holds(let) ? Units.find(let.getName()) : Optional.empty();
  }

  /** Returns the value of a let, unless it is the user's own. */
  public static Optional<Quantity> value(Let let) {
    Quantity pi = new Quantity(Math.PI, Dimension.NONE);
    return holds(let) ? Optional.of(unit(let).map(Unit::quantity).orElse(pi)) : Optional.empty();
  }
}
