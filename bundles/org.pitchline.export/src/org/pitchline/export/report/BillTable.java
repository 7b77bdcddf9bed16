package org.pitchline.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillLine;
import org.pitchline.export.bill.Cut;
import org.pitchline.model.drawing.paper.Decimals;

/** A bill in the report, with its totals and its cut list. */
record BillTable(ReportPage page, Bill bill, boolean withAxes) {
  void write() {
    if (!bill.failingAxes().isEmpty()) {
      String text =
          "This is the bill of a FAILING design: " + String.join(", ", bill.failingAxes()) + ".";
      page.html().element("p", text, "class", "fail");
    }
    List<String> headings =
        new ArrayList<>(
            List.of("#Item", "#Qty", "Order code", "Description", "#kg each", "#Price"));
    if (withAxes) {
      headings.add("Axes");
    }
    page.table(headings, bill.lines(), this::line);
    page.paragraph(bill.summary());
    if (!bill.cuts().isEmpty()) {
      page.heading("Cut list");
      page.table(
          List.of("Axis", "#Piece", "#Qty", "Order code", "#Length", "#Teeth", "Cut by"),
          bill.cuts(),
          this::cut);
    }
  }

  private void line(BillLine line) {
    page.number(Integer.toString(line.item())).number(Long.toString(line.quantity()));
    page.cell(
        () -> {
          page.html().element("span", line.orderCode(), "class", "code");
          page.small(line.vendor());
        });
    page.cell(
        () -> {
          page.html().text(line.description());
          page.small(line.note());
        });
    page.number(figure(line.mass(), 3)).number(figure(line.price(), 2));
    if (withAxes) {
      page.cell(String.join(", ", line.axes()));
    }
  }

  private void cut(Cut cut) {
    page.cell(cut.axis())
        .number(Integer.toString(cut.piece()))
        .number(Integer.toString(cut.quantity()));
    page.code(cut.orderCode()).number(Decimals.length(cut.length()) + " mm");
    page.number(cut.teeth() > 0 ? Integer.toString(cut.teeth()) : "–");
    page.cell(
        cut.cutBy()
            + (cut.stockLength().isPresent()
                ? ", from " + figure(cut.stockLength(), 3) + " mm"
                : ""));
  }

  private static String figure(OptionalDouble value, int places) {
    return value.isPresent() ? Decimals.format(value.getAsDouble(), places) : "–";
  }
}
