package org.pitchline.dsl.value;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.result.English;
import org.pitchline.dsl.axis.Chain;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Power;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.Units;
import org.pitchline.dsl.vocabulary.ValueType;

/**
 * What the value of a property must be.
 *
 * @param subject the word that messages call the value by
 * @param usualUnit the one unit to offer for a bare number, in place of those of the kinds
 */
public record Expectation(
    String subject, List<QuantityKind> kinds, Range range, Optional<String> usualUnit) {
  /** In SI units. Between these sizes no formula overflows, and every real machine fits. */
  private static final double LARGEST = 1e12;

  private static final double SMALLEST = 1e-12;

  /** Expects a value in any unit of its kinds. */
  public Expectation(String subject, List<QuantityKind> kinds, Range range) {
    this(subject, kinds, range, Optional.empty());
  }

  /** Refuses the value of an expression, unless it is as expected. */
  public void check(Quantity value, Expression expression) throws Rejection {
    if (isUnitAlone(expression)) {
      throw Code.WRONG_VALUE.at(expression, quote(subject) + " needs a number before its unit.");
    } else if (kinds.stream().noneMatch(kind -> kind.dimension().equals(value.dimension()))) {
      throw wrongDimension(value.dimension(), expression);
    }
    checkRange(value.value(), expression);
  }

  private Rejection wrongDimension(Dimension found, Expression expression) {
    String typed = SpecTree.textOf(expression);
    String wanted = quote(subject) + " takes " + new ValueType.Amount(kinds, range).description();
    if (!found.equals(Dimension.NONE)) {
      String message = wanted + ", but " + quote(typed) + " is " + Dimensions.noun(found) + ".";
      return Code.WRONG_DIMENSION.at(expression, message + hint(found, typed));
    }
    List<String> all = kinds.stream().flatMap(kind -> kind.units().stream()).toList();
    List<String> units = usualUnit.map(List::of).orElse(all);
    String advice = ", so " + quote(typed) + " needs a unit, such as " + English.either(units);
    return Code.MISSING_UNIT
        .at(expression, wanted + advice + ".")
        .with(units.stream().map(unit -> withUnit(expression, unit)).toList());
  }

  private String hint(Dimension found, String typed) {
    Dimension wanted = kinds.get(0).dimension();
    if (found.equals(wanted.over(Dimension.MASS).times(Dimension.ACCELERATION))
        && typed.contains(Units.GRAVITY)) {
      return " 'g' is standard gravity, not the gram: write the mass in kg.";
    }
    if (found.equals(wanted.times(Dimension.ACCELERATION)) && wanted.mass() == 1) {
      return " Divide a weight by g to get its mass.";
    }
    if (wanted.equals(found.times(Dimension.ACCELERATION)) && wanted.mass() == 1) {
      return typed.matches(".*(lb|oz).*")
          ? " 'lb' and 'oz' are masses: write lbf or ozf, or a torque as in in-lb or oz-in."
          : " Multiply a mass by g to get its weight.";
    }
    if (found.times(Dimension.ANGLE).equals(wanted) && typed.contains("min")) {
      return " For turns a minute, write rpm.";
    }
    boolean angleAside =
        found.angle() != wanted.angle()
            && found.over(wanted).equals(Dimension.ANGLE.pow(found.angle() - wanted.angle()));
    return angleAside ? " Angle is a dimension: multiply or divide by rad or rev." : "";
  }

  private void checkRange(double value, Expression expression) throws Rejection {
    boolean tiny = Math.abs(value) < SMALLEST && !range.contains(0);
    if (!range.contains(value)) {
      boolean percent =
          range == Range.SHARE
              && expression instanceof NumberLiteral
              && range.contains(value / 100);
      String must = quote(subject) + " must be " + range.description() + ", not ";
      throw Code.OUT_OF_RANGE
          .at(expression, must + quote(SpecTree.textOf(expression)) + ".")
          .with(percent ? List.of(withUnit(expression, "%")) : List.of());
    } else if (tiny || Math.abs(value) > LARGEST) {
      String message =
          tiny
              ? "%s is too small for %s: the limit is 1e-12 in SI units."
              : "%s is too large for %s: the limit is 1e12 in SI units.";
      throw Code.OUT_OF_RANGE.at(
          expression, message.formatted(quote(SpecTree.textOf(expression)), quote(subject)));
    }
  }

  /** Returns the fix that gives a plain number a unit. */
  public static Fix withUnit(Expression expression, String unit) {
    String typed = SpecTree.textOf(expression);
    String number = expression instanceof Chain || typed.endsWith("%") ? "(" + typed + ")" : typed;
    return Fix.of(
        Fix.Kind.ADD_UNIT, "Add the unit " + unit, Region.of(expression), number + " " + unit);
  }

  /** In {@code mass kg} the number was forgotten, and 1 kg would be a guess. */
  private static boolean isUnitAlone(Expression expression) {
    if (expression instanceof Chain chain) {
      return chain.getOperands().stream().allMatch(Expectation::isUnitAlone);
    }
    if (expression instanceof Power power) {
      return isUnitAlone(power.getBase());
    }
    return expression instanceof LetUse use
        && BuiltIns.unit(use.getLet()).filter(unit -> unit != Unit.GRAVITY).isPresent();
  }
}
