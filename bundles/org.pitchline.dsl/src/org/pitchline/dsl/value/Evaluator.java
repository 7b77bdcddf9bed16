package org.pitchline.dsl.value;

import static org.pitchline.dsl.value.Arithmetic.apply;
import static org.pitchline.dsl.value.Arithmetic.checked;
import static org.pitchline.dsl.value.Arithmetic.power;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.core.quantity.UnitSpellings;
import org.pitchline.dsl.axis.AngleLiteral;
import org.pitchline.dsl.axis.Chain;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Group;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Operator;
import org.pitchline.dsl.axis.Power;
import org.pitchline.dsl.axis.Signed;
import org.pitchline.dsl.axis.SquareRoot;
import org.pitchline.dsl.axis.UnitSymbol;
import org.pitchline.dsl.axis.WithUnits;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;

/** Works out expressions. */
public final class Evaluator {
  /** Ends the work at a let that has an error, which is reported where the let is declared. */
  private static final class WrongLet extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Function<LetUse, Optional<Quantity>> lets;

  /** Takes the value of each of the user's lets from a function, which is empty for a wrong one. */
  public Evaluator(Function<LetUse, Optional<Quantity>> lets) {
    this.lets = lets;
  }

  /** Returns the finite value of an expression, or nothing if it uses a wrong let. */
  public Optional<Quantity> evaluate(Expression expression) throws Rejection {
    try {
      return Optional.of(value(expression));
    } catch (WrongLet reported) {
      return Optional.empty();
    }
  }

  private Quantity value(Expression expression) throws Rejection {
    if (expression instanceof NumberLiteral literal) {
      return checked(plain(literal.getValue()), literal);
    } else if (expression instanceof AngleLiteral angle) {
      return checked(plain(angle.getDegrees()).times(Unit.DEGREE.quantity()), angle);
    } else if (expression instanceof UnitSymbol unit) {
      return Units.find(unit.getSymbol()).orElseThrow().quantity();
    } else if (expression instanceof LetUse use) {
      return BuiltIns.value(use.getLet()).or(() -> lets.apply(use)).orElseThrow(WrongLet::new);
    } else if (expression instanceof Chain chain) {
      return chain(chain);
    } else if (expression instanceof Power power) {
      return power(value(power.getBase()), value(power.getInner()), power);
    } else if (expression instanceof SquareRoot root) {
      return power(value(root.getInner()), plain(0.5), root);
    }
    return expression instanceof Group group
        ? value(group.getInner())
        : operand(expression, Operator.TIMES);
  }

  /** In 5/8 in the unit goes with the whole fraction, unless dividing by it gives a known kind. */
  private Quantity chain(Chain chain) throws Rejection {
    List<Expression> operands = chain.getOperands();
    Quantity result = value(operands.get(0));
    for (int i = 1; i < operands.size(); i++) {
      Operator operator = chain.getOperators().get(i - 1);
      result = apply(result, operator, operand(operands.get(i), operator), operands.get(i));
    }
    if (QuantityKind.of(result.dimension()).isEmpty()) {
      for (WithUnits below : InchFractions.denominatorsIn(chain)) {
        Quantity unit = apply(value(below), Operator.OVER, value(below.getNumber()), below);
        result = apply(apply(result, Operator.TIMES, unit, chain), Operator.TIMES, unit, chain);
      }
    }
    return result;
  }

  private Quantity operand(Expression operand, Operator before) throws Rejection {
    if (operand instanceof Signed signed) {
      Quantity inner = operand(signed.getInner(), before);
      double sign = signed.getSign() == Operator.MINUS ? -1 : 1;
      // Adding zero turns a negative zero into a plain one.
      return new Quantity(sign * inner.value() + 0.0, inner.dimension());
    }
    return operand instanceof WithUnits measure ? withUnits(measure, before) : value(operand);
  }

  /**
   * A let may be named like a unit, but joins none: with such a let, {@code a / 2 m/mil} divides by
   * {@code 2 m} and then by the let. In a divisor, the signs from the let on are therefore
   * reversed.
   */
  private Quantity withUnits(WithUnits measure, Operator before) throws Rejection {
    List<Operator> joins = measure.getOperators();
    Quantity number = value(measure.getNumber());
    Quantity unit = value(measure.getUnits().get(0));
    boolean reversed = false;
    for (int i = 0; i < joins.size(); i++) {
      Expression next = measure.getUnits().get(i + 1);
      LetUse name = (LetUse) (next instanceof Power power ? power.getBase() : next);
      reversed |= before == Operator.OVER && !BuiltIns.holds(name.getLet());
      boolean hyphen = joins.get(i) == Operator.MINUS;
      if (hyphen && !BuiltIns.holds(name.getLet())) {
        throw Code.UNKNOWN_UNIT.at(
            next,
            "This is an imported let, not the unit. To subtract it, put spaces round the '-'.");
      }
      boolean times = joins.get(i) != Operator.OVER != reversed;
      unit = apply(unit, times ? Operator.TIMES : Operator.OVER, value(next), next);
      if (hyphen && (i + 1 == joins.size() || joins.get(i + 1) != Operator.MINUS)) {
        unit = UnitSpellings.ofHyphenated(unit);
      }
    }
    return apply(number, Operator.TIMES, unit, measure);
  }

  private static Quantity plain(double number) {
    return new Quantity(number, Dimension.NONE);
  }
}
