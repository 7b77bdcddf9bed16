package org.pitchline.dsl.value;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.quantity.Unit;
import org.pitchline.dsl.axis.Chain;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Group;
import org.pitchline.dsl.axis.Measure;
import org.pitchline.dsl.axis.Name;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Power;
import org.pitchline.dsl.axis.Signed;
import org.pitchline.dsl.axis.SquareRoot;
import org.pitchline.dsl.axis.UnitSymbol;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.scope.Namespace;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.syntax.Characters;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.vocabulary.Units;

/** Works out the expressions of one declaration. The lets that they use are known by then. */
public final class Evaluator {
  private final Namespace<Quantity> lets;
  private final Problems problems;

  /** Evaluates with the names that a declaration can use, and reports to its problems. */
  public Evaluator(Declared<?> owner) {
    this.lets = owner.scope().lets();
    this.problems = owner.problems();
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
      double number = Double.parseDouble(literal.getDigits().replace("_", ""));
      return Optional.of(Arithmetic.checked(plain(number), literal));
    } else if (expression instanceof UnitSymbol unit) {
      return unit(unit);
    } else if (expression instanceof Measure measure) {
      return measure(measure);
    } else if (expression instanceof Name name) {
      return name(name);
    } else if (expression instanceof Chain chain) {
      return fold(chain.getOperands(), chain.getOperators());
    } else if (expression instanceof Power power) {
      return power(power);
    } else if (expression instanceof Signed signed) {
      double sign = "-".equals(signed.getSign()) ? -1 : 1;
      // Adding zero turns a negative zero into a plain one.
      return value(signed.getOperand())
          .map(q -> new Quantity(sign * q.value() + 0.0, q.dimension()));
    } else if (expression instanceof SquareRoot root) {
      return raised(value(root.getOperand()), Optional.of(plain(0.5)), root);
    }
    return value(((Group) expression).getInner());
  }

  private Optional<Quantity> measure(Measure measure) throws Rejection {
    Optional<Quantity> number = value(measure.getNumber());
    Optional<Quantity> unit = fold(measure.getUnits(), measure.getOperators());
    return number.isEmpty() || unit.isEmpty()
        ? Optional.empty()
        : Optional.of(Arithmetic.apply(number.get(), "*", unit.get(), measure));
  }

  private Optional<Quantity> fold(List<Expression> operands, List<String> operators)
      throws Rejection {
    Optional<Quantity> result = value(operands.get(0));
    for (int i = 1; i < operands.size() && result.isPresent(); i++) {
      Optional<Quantity> next = value(operands.get(i));
      if (next.isEmpty()) {
        return next;
      }
      result =
          Optional.of(
              Arithmetic.apply(result.get(), operators.get(i - 1), next.get(), operands.get(i)));
    }
    return result;
  }

  private Optional<Quantity> power(Power power) throws Rejection {
    Optional<Quantity> base = value(power.getBase());
    if (power.getExponent() != null) {
      return raised(base, value(power.getExponent()), power);
    }
    Quantity exponent = plain(Double.parseDouble(Characters.lowered(power.getSuperscript())));
    return raised(base, Optional.of(Arithmetic.checked(exponent, power)), power);
  }

  private static Optional<Quantity> raised(
      Optional<Quantity> base, Optional<Quantity> exponent, EObject where) throws Rejection {
    return base.isEmpty() || exponent.isEmpty()
        ? Optional.empty()
        : Optional.of(Arithmetic.power(base.get(), exponent.get(), where));
  }

  /** A user's name comes before a unit, so that a unit which is added later changes no file. */
  private Optional<Quantity> name(Name use) {
    String name = use.getName();
    if ("pi".equals(name)) {
      return Optional.of(plain(Math.PI));
    }
    if (lets.find(name).isEmpty()) {
      Optional<Unit> unit = Units.find(name);
      if (unit.isPresent()) {
        return unit.map(Unit::quantity);
      }
      if (Units.otherSpelling(name).isPresent() && problems.nearest(name, lets.names()).isEmpty()) {
        reportUnit(name, use);
        return Optional.empty();
      }
    }
    return lets.resolve(name, use, problems);
  }

  private Optional<Quantity> unit(UnitSymbol use) {
    Optional<Unit> unit = Units.find(use.getSymbol());
    if (unit.isEmpty()) {
      reportUnit(use.getSymbol(), use);
    }
    return unit.map(Unit::quantity);
  }

  private void reportUnit(String word, EObject use) {
    List<String> meant =
        "pi".equals(word) || lets.find(word).isPresent()
            ? List.of("* " + word)
            : Units.otherSpelling(word)
                .map(List::of)
                .orElseGet(() -> problems.nearest(word, Units.symbols()));
    problems.reportUnknown(
        Regions.of(use),
        Code.UNKNOWN_UNIT,
        quote(word) + " is not a unit.",
        meant,
        " The units are " + String.join(" ", Units.symbols()) + ".");
  }

  private static Quantity plain(double number) {
    return new Quantity(number, Dimension.NONE);
  }
}
