package org.pitchline.dsl.value;

import static org.pitchline.dsl.value.Dimensions.noun;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.Operator;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;

/** Operations on quantities that refuse to mix dimensions, overflow or give a NaN. */
final class Arithmetic {
  private static final int LARGEST_EXPONENT = 100;
  private static final double ROUNDING = 1e-9;

  private Arithmetic() {}

  static Quantity apply(Quantity left, Operator operator, Quantity right, EObject where)
      throws Rejection {
    if (operator == Operator.OVER && right.value() == 0) {
      throw Code.ARITHMETIC.at(where, "This divides by zero.");
    }
    Quantity result =
        switch (operator) {
          case TIMES -> left.times(right);
          case OVER -> left.over(right);
          case PLUS, MINUS -> sum(left, operator == Operator.PLUS, right, where);
        };
    return checked(result, where);
  }

  private static Quantity sum(Quantity left, boolean adds, Quantity right, EObject where)
      throws Rejection {
    if (!left.dimension().equals(right.dimension())) {
      boolean bare = List.of(left.dimension(), right.dimension()).contains(Dimension.NONE);
      String message =
          "This is %s, and cannot be %s %s."
              .formatted(
                  noun(right.dimension()),
                  adds ? "added to" : "taken from",
                  noun(left.dimension()));
      throw Code.WRONG_DIMENSION.at(where, message + (bare ? " Give each term its unit." : ""));
    }
    return new Quantity(left.value() + (adds ? right.value() : -right.value()), left.dimension());
  }

  static Quantity power(Quantity base, Quantity exponent, EObject where) throws Rejection {
    if (!exponent.dimension().equals(Dimension.NONE)) {
      String message = "An exponent is a plain number, not " + noun(exponent.dimension()) + ".";
      throw Code.WRONG_DIMENSION.at(where, message);
    }
    double n = exponent.value();
    if (base.value() < 0 && n != Math.rint(n)) {
      throw Code.ARITHMETIC.at(where, "A negative value has no root.");
    }
    if (base.value() == 0 && n < 0) {
      throw Code.ARITHMETIC.at(where, "This divides by zero.");
    }
    Dimension from = base.dimension();
    Dimension to =
        new Dimension(
            whole(from.length() * n, where),
            whole(from.mass() * n, where),
            whole(from.time() * n, where),
            whole(from.angle() * n, where),
            whole(from.current() * n, where));
    return checked(new Quantity(Math.pow(base.value(), n), to), where);
  }

  private static int whole(double exponent, EObject where) throws Rejection {
    if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw absurdUnit(where);
    }
    if (Math.abs(exponent - Math.rint(exponent)) > ROUNDING) {
      throw Code.WRONG_DIMENSION.at(where, "This leaves a unit with a power that is not whole.");
    }
    return (int) Math.rint(exponent);
  }

  static Quantity checked(Quantity quantity, EObject where) throws Rejection {
    if (!Double.isFinite(quantity.value())) {
      throw Code.ARITHMETIC.at(where, "This is too large to calculate with.");
    }
    Dimension of = quantity.dimension();
    int powers =
        Math.abs(of.length()) + Math.abs(of.mass()) + Math.abs(of.time()) + Math.abs(of.angle());
    if (powers > LARGEST_EXPONENT) {
      throw absurdUnit(where);
    }
    return quantity;
  }

  private static Rejection absurdUnit(EObject where) {
    return Code.ARITHMETIC.at(
        where, "This raises a unit to a power above " + LARGEST_EXPONENT + ".");
  }
}
