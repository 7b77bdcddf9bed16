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
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.Units;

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

  /** Returns the value of an expression, or nothing once the reason has been reported. */
  public Optional<Quantity> read(Expression expression, Evaluator evaluator) {
    Optional<Quantity> value = evaluator.evaluate(expression);
    try {
      if (value.isPresent()) {
        checkDimension(value.get(), expression, evaluator.problems().source());
        checkRange(value.get().value(), expression, evaluator.problems().source());
      }
      return value;
    } catch (Rejection rejection) {
      evaluator.problems().report(rejection);
      return Optional.empty();
    }
  }

  private void checkDimension(Quantity value, Expression expression, SourceText source)
      throws Rejection {
    if (isUnitAlone(expression)) {
      throw new Rejection(
          Clause.regionOf(expression),
          Code.WRONG_VALUE,
          quote(subject) + " needs a number before its unit.");
    }
    for (QuantityKind kind : kinds) {
      if (kind.dimension().equals(value.dimension())) {
        return;
      }
    }
    Region region = Clause.regionOf(expression);
    String typed = source.text(region);
    String wanted =
        quote(subject)
            + " takes "
            + English.either(kinds.stream().map(QuantityKind::noun).toList());
    if (value.dimension().equals(Dimension.NONE)) {
      List<String> units =
          usualUnit
              .map(List::of)
              .orElseGet(() -> kinds.stream().flatMap(kind -> kind.units().stream()).toList());
      String message =
          wanted + ", so " + quote(typed) + " needs a unit, such as " + English.either(units) + ".";
      throw new Rejection(
          region,
          Code.MISSING_UNIT,
          message,
          units.stream().map(unit -> withUnit(expression, source, unit)).toList());
    }
    String message =
        wanted + ", but " + quote(typed) + " is " + Dimensions.noun(value.dimension()) + ".";
    throw new Rejection(region, Code.WRONG_DIMENSION, message + hint(value.dimension(), typed));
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

  private void checkRange(double value, Expression expression, SourceText source) throws Rejection {
    boolean tiny = Math.abs(value) < SMALLEST && !range.contains(0);
    if (range.contains(value) && Math.abs(value) <= LARGEST && !tiny) {
      return;
    }
    Region region = Clause.regionOf(expression);
    String typed = quote(source.text(region));
    if (range.contains(value)) {
      String message =
          typed
              + " is too "
              + (tiny ? "small" : "large")
              + " for "
              + quote(subject)
              + ": the limit is "
              + (tiny ? "1e-12" : "1e12")
              + " in SI units.";
      throw new Rejection(region, Code.OUT_OF_RANGE, message);
    }
    boolean percent =
        range == Range.SHARE && expression instanceof NumberLiteral && range.contains(value / 100);
    String message = quote(subject) + " must be " + range.description() + ", not " + typed + ".";
    throw new Rejection(
        region,
        Code.OUT_OF_RANGE,
        message,
        percent ? List.of(withUnit(expression, source, "%")) : List.of());
  }

  /** Returns the fix that gives a plain number a unit. */
  public static Fix withUnit(Expression expression, SourceText source, String unit) {
    Region region = Clause.regionOf(expression);
    String typed = source.text(region);
    String number = expression instanceof Chain || typed.endsWith("%") ? "(" + typed + ")" : typed;
    return Fix.of(Fix.Kind.ADD_UNIT, "Add the unit " + unit, region, number + " " + unit);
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
