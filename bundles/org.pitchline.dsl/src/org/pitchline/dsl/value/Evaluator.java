package org.pitchline.dsl.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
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
import org.pitchline.dsl.diagnostic.Problems;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Units;

/** Works out the expressions of one declaration. */
public final class Evaluator {
  private final Function<LetUse, Optional<Quantity>> lets;
  private final Problems problems;

  /** Takes the value of each of the user's lets from a function, which is empty for a wrong one. */
  public Evaluator(Function<LetUse, Optional<Quantity>> lets, Problems problems) {
    this.lets = lets;
    this.problems = problems;
  }

  Problems problems() {
    return problems;
  }

  /** Returns the finite value of an expression, or nothing once the reason has been reported. */
  public Optional<Quantity> evaluate(Expression expression) {
    try {
      return value(expression);
    } catch (Rejection rejection) {
      problems.report(rejection);
      return Optional.empty();
    }
  }

  private Optional<Quantity> value(Expression expression) throws Rejection {
    if (expression instanceof NumberLiteral literal) {
      return Optional.of(Arithmetic.checked(plain(literal.getValue()), literal));
    } else if (expression instanceof AngleLiteral angle) {
      return Optional.of(
          Arithmetic.checked(plain(angle.getDegrees()).times(Unit.DEGREE.quantity()), angle));
    } else if (expression instanceof UnitSymbol unit) {
      return Units.find(unit.getSymbol()).map(Unit::quantity);
    } else if (expression instanceof WithUnits measure) {
      return withUnits(measure, Operator.TIMES);
    } else if (expression instanceof LetUse use) {
      return BuiltIns.holds(use.getLet())
          ? Optional.of(BuiltIns.value(use.getLet()))
          : lets.apply(use);
    } else if (expression instanceof Chain chain) {
      return chain(chain);
    } else if (expression instanceof Power power) {
      return raised(value(power.getBase()), value(power.getInner()), power);
    } else if (expression instanceof Signed signed) {
      return signed(signed, value(signed.getInner()));
    } else if (expression instanceof SquareRoot root) {
      return raised(value(root.getInner()), Optional.of(plain(0.5)), root);
    }
    return value(((Group) expression).getInner());
  }

  /** In 5/8 in the unit goes with the whole fraction, unless dividing by it gives a known kind. */
  private Optional<Quantity> chain(Chain chain) throws Rejection {
    Optional<Quantity> result = asWritten(chain);
    if (result.isEmpty() || QuantityKind.of(result.get().dimension()).isPresent()) {
      return result;
    }
    for (WithUnits denominator : InchFractions.denominatorsIn(chain)) {
      Optional<Quantity> number = value(denominator.getNumber());
      Optional<Quantity> unit = apply(value(denominator), Operator.OVER, number, denominator);
      result = apply(apply(result, Operator.TIMES, unit, chain), Operator.TIMES, unit, chain);
    }
    return result;
  }

  private Optional<Quantity> asWritten(Chain chain) throws Rejection {
    List<Expression> operands = chain.getOperands();
    Optional<Quantity> result = value(operands.get(0));
    for (int i = 1; i < operands.size() && result.isPresent(); i++) {
      Operator operator = chain.getOperators().get(i - 1);
      result = apply(result, operator, operand(operands.get(i), operator), operands.get(i));
    }
    return result;
  }

  private Optional<Quantity> operand(Expression operand, Operator before) throws Rejection {
    if (operand instanceof Signed signed) {
      return signed(signed, operand(signed.getInner(), before));
    }
    return operand instanceof WithUnits measure ? withUnits(measure, before) : value(operand);
  }

  /**
   * A let may be named like a unit, but joins none: with such a let, {@code a / 2 m/mil} divides by
   * {@code 2 m} and then by the let. In a divisor, the signs from the let on are therefore
   * reversed.
   */
  private Optional<Quantity> withUnits(WithUnits measure, Operator before) throws Rejection {
    List<Expression> units = measure.getUnits();
    Optional<Quantity> number = value(measure.getNumber());
    Optional<Quantity> unit = value(units.get(0));
    boolean reversed = false;
    for (int i = 1; i < units.size(); i++) {
      Expression next = units.get(i);
      LetUse name = (LetUse) (next instanceof Power power ? power.getBase() : next);
      reversed |= before == Operator.OVER && !BuiltIns.holds(name.getLet());
      List<Operator> joins = measure.getOperators();
      boolean hyphen = joins.get(i - 1) == Operator.MINUS;
      if (hyphen && !BuiltIns.holds(name.getLet())) {
        throw new Rejection(
            Clause.regionOf(next),
            Code.UNKNOWN_UNIT,
            "This is an imported let, not the unit. To subtract it, put spaces round the '-'.");
      }
      boolean times = joins.get(i - 1) != Operator.OVER != reversed;
      unit = apply(unit, times ? Operator.TIMES : Operator.OVER, value(next), next);
      if (hyphen && (i == joins.size() || joins.get(i) != Operator.MINUS)) {
        unit = unit.map(UnitSpellings::ofHyphenated);
      }
    }
    return apply(number, Operator.TIMES, unit, measure);
  }

  /** Adding zero turns a negative zero into a plain one. */
  private static Optional<Quantity> signed(Signed signed, Optional<Quantity> inner) {
    double sign = signed.getSign() == Operator.MINUS ? -1 : 1;
    return inner.map(value -> new Quantity(sign * value.value() + 0.0, value.dimension()));
  }

  private static Optional<Quantity> apply(
      Optional<Quantity> left, Operator operator, Optional<Quantity> right, EObject where)
      throws Rejection {
    return left.isEmpty() || right.isEmpty()
        ? Optional.empty()
        : Optional.of(Arithmetic.apply(left.get(), operator, right.get(), where));
  }

  private static Optional<Quantity> raised(
      Optional<Quantity> base, Optional<Quantity> exponent, EObject where) throws Rejection {
    return base.isEmpty() || exponent.isEmpty()
        ? Optional.empty()
        : Optional.of(Arithmetic.power(base.get(), exponent.get(), where));
  }

  private static Quantity plain(double number) {
    return new Quantity(number, Dimension.NONE);
  }
}
