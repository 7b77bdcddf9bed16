package org.pitchline.model.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.KeyEntry;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Surface;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Category;
import org.pitchline.model.layout.Verdict;

/** The text above a drawing: the axis and its verdict, what fails, and the key, wrapped to fit. */
public final class TitleBlock {
  private static final double PADDING = 10;
  private static final double LEADING = Lettering.LINE + 2;
  private static final double SPACE = 6;
  private static final int MOST_FAILURES = 2;

  /** The parts that no shape stands for. */
  private static final Map<Category, String> DRIVE_TRAIN =
      Map.of(Category.UNIT, "Unit", Category.GEARBOX, "Gearbox", Category.MOTOR, "Motor");

  private record Run(Box box, String text, Lettering lettering) {}

  private final TextMeasure measure;
  private final double left;
  private final double right;
  private final List<Run> runs = new ArrayList<>();
  private double x;
  private double y;

  /** Sets the heading of an axis in a width of paper, with its top left corner at a point. */
  public TitleBlock(
      Axis axis, List<KeyEntry> key, TextMeasure measure, Point corner, double width) {
    this.measure = measure;
    this.left = corner.x() + PADDING;
    this.right = corner.x() + width - PADDING;
    this.x = left;
    this.y = corner.y() + PADDING - 2;
    addTitle(axis);
    List<String> failures = axis.getFailures();
    failures.stream().limit(MOST_FAILURES).forEach(this::addParagraph);
    if (failures.size() > MOST_FAILURES) {
      addParagraph("And " + (failures.size() - MOST_FAILURES) + " more.");
    }
    key.forEach(entry -> addEntry(entry, false));
    for (BoughtItem item : axis.getItems()) {
      String mark = DRIVE_TRAIN.get(item.getCategory());
      if (mark != null) {
        String name = item.getOrderCode().isEmpty() ? item.getDescription() : item.getOrderCode();
        addEntry(new KeyEntry(item.isFailing() ? "✕ " + mark : mark, name), item.isFailing());
      }
    }
    endLine();
  }

  /** Returns the sign that stands for a verdict where colour cannot. */
  public static String signOf(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case UNKNOWN -> "?";
      case FAIL, INVALID -> "✕";
    };
  }

  /** Returns the y on paper at which the heading ends. */
  public double bottom() {
    return y + 4;
  }

  public void draw(Surface surface) {
    runs.forEach(run -> surface.text(run.box(), run.text(), run.lettering()));
  }

  private void addTitle(Axis axis) {
    add(axis.getName(), Lettering.STRONG, 2 * SPACE);
    if (axis.getMechanism() != null && axis.getMechanism().getPart() != null) {
      add(axis.getMechanism().getPart(), Lettering.PLAIN, 2 * SPACE);
    }
    if (axis.getDrives() > 1) {
      add("one of " + axis.getDrives() + " drives", Lettering.FAINT, 2 * SPACE);
    }
    String sign = signOf(axis.getVerdict());
    switch (axis.getVerdict()) {
      case PASS -> add(sign + " passes", Lettering.GOOD, 0);
      case UNKNOWN -> add(sign + " not fully checked", Lettering.CUT, 0);
      case FAIL -> add(sign + " FAILS", Lettering.BAD, 0);
      default -> add(sign + " wrong input", Lettering.BAD, 0);
    }
    endLine();
  }

  private void addEntry(KeyEntry entry, boolean failing) {
    wrapFor(
        measure.width(entry.mark(), Lettering.STRONG)
            + SPACE
            + measure.width(entry.text(), Lettering.PLAIN));
    add(entry.mark(), failing ? Lettering.BAD : Lettering.STRONG, SPACE);
    add(entry.text(), failing ? Lettering.REASON : Lettering.PLAIN, 3 * SPACE);
  }

  private void addParagraph(String text) {
    String line = "";
    for (String word : text.split(" ")) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && measure.width(longer, Lettering.REASON) > right - left) {
        add(line, Lettering.REASON, 0);
        endLine();
        line = word;
      } else {
        line = longer;
      }
    }
    add(line, Lettering.REASON, 0);
    endLine();
  }

  private void add(String text, Lettering lettering, double gap) {
    double width = measure.width(text, lettering);
    wrapFor(width);
    runs.add(new Run(new Box(x, y, x + width, y + Lettering.LINE), text, lettering));
    x += width + gap;
  }

  private void wrapFor(double width) {
    if (x + width > right) {
      endLine();
    }
  }

  private void endLine() {
    if (x > left) {
      x = left;
      y += LEADING;
    }
  }
}
