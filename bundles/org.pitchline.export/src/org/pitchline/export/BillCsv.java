package org.pitchline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.pitchline.model.drawing.Decimals;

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
    for (BillLine line : bill.lines()) {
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
          inert(line.note()));
    }
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).replaceAll("$1'");
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? Decimals.format(value.getAsDouble(), 6) : "";
  }
}
