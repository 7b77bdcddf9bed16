package org.pitchline.export.bill;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Category;
import org.pitchline.model.layout.Verdict;

/** Adds up what several axes need of one thing. */
final class LineMerger {
  private final BoughtItem first;
  private final Map<String, Long> needs = new LinkedHashMap<>();
  private final Map<String, Set<String>> axesByNote = new LinkedHashMap<>();
  private final Set<String> failing = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private final DoubleSummaryStatistics masses = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics prices = new DoubleSummaryStatistics();

  LineMerger(BoughtItem first) {
    this.first = first;
  }

  /** What makes two items one line. All that is made to order is in the description. */
  record Key(Category category, String vendor, String code, String description) {
    static Key of(BoughtItem item) {
      return new Key(
          item.getCategory(),
          text(item.getVendor()),
          text(item.getOrderCode()),
          text(item.getDescription()));
    }
  }

  Category category() {
    return first.getCategory();
  }

  void add(BoughtItem item, String axis, Verdict verdict) {
    needs.merge(axis, (long) item.getQuantity(), Long::sum);
    if (!text(item.getNote()).isEmpty()) {
      axesByNote.computeIfAbsent(item.getNote(), note -> new LinkedHashSet<>()).add(axis);
    }
    if (verdict == Verdict.FAIL) {
      failing.add(axis);
    } else if (verdict == Verdict.UNKNOWN) {
      unchecked.add(axis);
    }
    if (item.getMass() != null) {
      masses.accept(item.getMass());
    }
    if (item.getPrice() != null) {
      prices.accept(item.getPrice());
    }
  }

  BillLine toLine(int number) {
    var quantities = needs.values().stream().mapToLong(Long::longValue).summaryStatistics();
    return new BillLine(
        number,
        // A tool goes from one axis to the next, so the largest need covers all.
        category() == Category.TOOL ? quantities.getMax() : quantities.getSum(),
        text(first.getVendor()),
        text(first.getOrderCode()),
        text(first.getDescription()),
        category(),
        largest(masses),
        largest(prices),
        List.copyOf(needs.keySet()),
        note());
  }

  private String note() {
    var note = new StringJoiner("; ");
    if (!failing.isEmpty()) {
      note.add("FAILING design: " + String.join(", ", failing));
    }
    if (!unchecked.isEmpty()) {
      note.add("not fully checked: " + String.join(", ", unchecked));
    }
    axesByNote.forEach(
        (text, axes) ->
            note.add(axes.size() == needs.size() ? text : String.join(", ", axes) + ": " + text));
    if (masses.getMax() > masses.getMin()) {
      note.add("the axes give different masses, and this is the largest");
    }
    if (prices.getMax() > prices.getMin()) {
      note.add("the axes give different prices, and this is the highest");
    }
    return note.toString();
  }

  private static OptionalDouble largest(DoubleSummaryStatistics figures) {
    return figures.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(figures.getMax());
  }

  private static String text(String nullable) {
    return Objects.toString(nullable, "");
  }
}
