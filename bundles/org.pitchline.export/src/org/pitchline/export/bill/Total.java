package org.pitchline.export.bill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pitchline.model.drawing.paper.Decimals;

/**
 * The sum of a column of the bill over the lines for which it is known.
 *
 * @param known the sum; 0 if no line has a figure
 * @param gaps the numbers of the lines that have none
 * @param lines how many lines the bill has
 */
public record Total(double known, List<Integer> gaps, int lines) {
  private static final int MOST_NAMED = 12;

  static Total of(List<BillLine> lines, Function<BillLine, OptionalDouble> column) {
    BigDecimal sum = BigDecimal.ZERO;
    List<Integer> gaps = new ArrayList<>();
    for (BillLine line : lines) {
      OptionalDouble each = column.apply(line);
      if (each.isPresent()) {
        sum =
            sum.add(
                BigDecimal.valueOf(each.getAsDouble())
                    .multiply(BigDecimal.valueOf(line.quantity())));
      } else {
        gaps.add(line.item());
      }
    }
    return new Total(
        Math.min(Double.MAX_VALUE, sum.doubleValue()), List.copyOf(gaps), lines.size());
  }

  /** Returns whether every line has a figure. */
  public boolean isComplete() {
    return gaps.isEmpty();
  }

  /** Returns whether no line of a bill that has some has a figure. */
  public boolean isUnknown() {
    return lines > 0 && gaps.size() == lines;
  }

  /** Returns the total in words that admit its gaps, with a unit such as " kg" after the number. */
  public String describe(String unit) {
    if (isUnknown()) {
      return "not known";
    }
    String sum = Decimals.format(known, 2) + unit;
    return isComplete() ? sum : "at least " + sum + " (" + describeGaps() + ")";
  }

  /** Returns which lines have no figure, such as "not known for items 4, 5". */
  String describeGaps() {
    if (gaps.size() > MOST_NAMED) {
      return "not known for " + gaps.size() + " items";
    }
    String items = gaps.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return "not known for " + (gaps.size() == 1 ? "item " : "items ") + items;
  }
}
