package org.pitchline.export.bill;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.pitchline.export.file.ExportFile;
import org.pitchline.model.drawing.paper.Decimals;

/**
 * The bill as CSV after RFC 4180. Every row is a line to order, so that it can be imported as it
 * is.
 */
public final class BillCsv {
  /**
   * Where a formula could begin: in a new cell, also for a spreadsheet that splits at semicolons.
   */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@－＝＋＠])");

  private BillCsv() {}

  /** Prints the bill for a terminal or a pipe: no byte-order mark, and plain line feeds. */
  public static void print(Bill bill, Appendable out) throws IOException {
    print(bill, out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
  }

  /** Writes the bill as a file, with the byte-order mark by which Excel knows UTF-8. */
  static void write(Bill bill, OutputStream out) throws IOException {
    Writer text = ExportFile.text(out);
    text.write('\uFEFF');
    print(bill, text, CSVFormat.RFC4180);
    text.flush();
  }

  private static void print(Bill bill, Appendable out, CSVFormat format) throws IOException {
    format.printRecord(out, BillLine.COLUMNS.toArray());
    String unbilled = unbilledFailures(bill);
    if (bill.lines().isEmpty() && !unbilled.isEmpty()) {
      format.printRecord(out, 1, 0, "", "", "Nothing to order", "", "", "", "", inert(unbilled));
    }
    for (BillLine line : bill.lines()) {
      String note = line.note();
      if (line.item() == 1 && !unbilled.isEmpty()) {
        note = note.isEmpty() ? unbilled : note + "; " + unbilled;
      }
      format.printRecord(
          out,
          line.item(),
          line.quantity(),
          inert(line.vendor()),
          inert(line.orderCode()),
          inert(line.description()),
          line.category().getLiteral(),
          number(line.mass()),
          number(line.price()),
          inert(String.join(", ", line.axes())),
          inert(note));
    }
  }

  /** CSV has no place but its lines to say that a design fails, and some axes have no line. */
  private static String unbilledFailures(Bill bill) {
    Set<String> axes = new LinkedHashSet<>(bill.failingAxes());
    bill.lines().forEach(line -> line.axes().forEach(axes::remove));
    return axes.isEmpty()
        ? ""
        : "FAILING design, with no line in this bill: " + String.join(", ", axes);
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).replaceAll("$1'");
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Decimals.format(value.getAsDouble(), 6) : "";
  }
}
