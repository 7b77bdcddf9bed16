package org.pitchline.dsl.value;

import java.util.List;
import java.util.stream.IntStream;
import org.pitchline.dsl.axis.Chain;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Operator;
import org.pitchline.dsl.axis.Signed;
import org.pitchline.dsl.axis.UnitSymbol;
import org.pitchline.dsl.axis.WithUnits;

/** Finds the fractions of inch-pound data sheets, such as 5/8 in and 1/4 hp, in a product. */
final class InchFractions {
  private static final List<String> UNITS = List.of("in", "hp");

  private InchFractions() {}

  /** Returns each operand such as the 8 in that divides a whole number. */
  static List<WithUnits> denominatorsIn(Chain chain) {
    List<Expression> operands = chain.getOperands();
    List<Operator> operators = chain.getOperators();
    return IntStream.range(1, operands.size())
        .filter(i -> operators.get(i - 1) == Operator.OVER)
        .filter(i -> i == 1 || operators.get(i - 2) == Operator.TIMES)
        .filter(i -> isWhole(operands.get(i - 1)) && isDenominator(operands.get(i)))
        .mapToObj(i -> (WithUnits) operands.get(i))
        .toList();
  }

  private static boolean isDenominator(Expression operand) {
    return operand instanceof WithUnits measure
        && isWhole(measure.getNumber())
        && measure.getUnits().get(0) instanceof UnitSymbol unit
        && UNITS.contains(unit.getSymbol());
  }

  private static boolean isWhole(Expression expression) {
    return expression instanceof Signed signed
        ? isWhole(signed.getInner())
        : expression instanceof NumberLiteral number
            && number.getValue() == Math.rint(number.getValue());
  }
}
