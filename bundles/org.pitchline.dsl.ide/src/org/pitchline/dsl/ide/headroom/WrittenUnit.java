package org.pitchline.dsl.ide.headroom;

import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.WithUnits;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.SpecTree;

/**
 * The unit in which the user wrote a figure.
 *
 * @param text as it is spelt, with the space before it
 * @param si the SI value of one of it
 */
record WrittenUnit(String text, double si) {
  static WrittenUnit of(DisplayUnit unit) {
    return new WrittenUnit(" " + unit.symbol(), unit.toSi(1));
  }

  /**
   * Returns the unit of a number, also one that is named by a let. A formula has none of its own,
   * and gets that in which its value is shown.
   */
  static WrittenUnit of(Expression written, Measure value) {
    Expression expression = written;
    while (expression instanceof LetUse use && !BuiltIns.holds(use.getLet())) {
      expression = use.getLet().getValue();
    }
    if (expression instanceof WithUnits measure
        && measure.getNumber() instanceof NumberLiteral number
        && value.si() > 0) {
      Region unit = Region.between(Region.of(number).end(), Region.of(measure).end());
      return new WrittenUnit(
          SpecTree.of(measure).source().text(unit), value.si() / number.getValue());
    }
    return of(value.unit());
  }

  /** Writes an SI value in this unit. */
  String literal(double value) {
    return Numbers.plain(value / si) + text;
  }
}
