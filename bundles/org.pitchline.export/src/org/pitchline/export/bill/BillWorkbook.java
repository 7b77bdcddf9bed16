package org.pitchline.export.bill;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.TextMeasure;

/** The bill as a workbook: the lines, the cut list and the totals, each on a sheet of its own. */
final class BillWorkbook {
  private static final Pattern CELL = Pattern.compile("<c r=\"(?<column>[A-Z]+)(?<row>\\d+)\"");
  private static final int WIDEST_COLUMN = 60;
  private static final double PIXELS_PER_DIGIT = 6.4;
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private BillWorkbook() {}

  static void write(Bill bill, OutputStream out) throws IOException {
    Path draft = Files.createTempFile("pitchline", ".xlsx");
    try {
      try (OutputStream file = Files.newOutputStream(draft);
          var workbook = new Workbook(file, "Pitchline", "1.0")) {
        fill(
            workbook,
            "Bill",
            BillLine.COLUMNS,
            bill.lines().stream().map(BillWorkbook::cells).toList());
        fill(
            workbook,
            "Cut list",
            List.of(
                "axis",
                "piece",
                "quantity",
                "order_code",
                "length_mm",
                "teeth",
                "cut_by",
                "stock_length_mm"),
            bill.cuts().stream().map(BillWorkbook::cells).toList());
        fill(workbook, "Totals", List.of("total", "value", "note"), totals(bill));
      }
      out.write(amended(draft));
    } finally {
      Files.delete(draft);
    }
  }

  private static List<Object> cells(BillLine line) {
    return List.of(
        line.item(),
        line.quantity(),
        line.vendor(),
        line.orderCode(),
        line.description(),
        line.category().getLiteral(),
        cell(line.mass()),
        cell(line.price()),
        String.join(", ", line.axes()),
        line.note());
  }

  private static List<Object> cells(Cut cut) {
    return List.of(
        cut.axis(),
        cut.piece(),
        cut.quantity(),
        cut.orderCode(),
        cut.length(),
        cut.teeth(),
        cut.cutBy(),
        cell(cut.stockLength()));
  }

  private static Object cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : "";
  }

  private static List<List<Object>> totals(Bill bill) {
    List<List<Object>> rows =
        new ArrayList<>(List.of(total("mass_kg", bill.mass()), total("price", bill.price())));
    if (!bill.failingAxes().isEmpty()) {
      rows.add(
          List.of(
              "failing_axes", bill.failingAxes().size(), String.join(", ", bill.failingAxes())));
    }
    return rows;
  }

  private static List<Object> total(String name, Total total) {
    if (total.isUnknown()) {
      return List.of(name, "", "not known");
    }
    return List.of(
        name, total.known(), total.isComplete() ? "" : "incomplete: " + total.describeGaps());
  }

  /** Text goes in as a string cell, which a spreadsheet never reads as a formula. */
  private static void fill(
      Workbook workbook, String name, List<String> columns, List<List<Object>> rows)
      throws IOException {
    try (Worksheet sheet = workbook.newWorksheet(name)) {
      for (int column = 0; column < columns.size(); column++) {
        sheet.value(0, column, columns.get(column));
        double width = digitsIn(columns.get(column)) + 2;
        for (int row = 0; row < rows.size(); row++) {
          Object value = rows.get(row).get(column);
          if (value instanceof Number number) {
            sheet.value(row + 1, column, number);
          } else if (!value.equals("")) {
            sheet.value(row + 1, column, literal(value.toString()));
            sheet
                .style(row + 1, column)
                .format("@")
                .wrapText(digitsIn(value) > WIDEST_COLUMN)
                .set();
          }
          width = Math.max(width, digitsIn(value));
        }
        sheet.width(column, Math.min(WIDEST_COLUMN, width) + 2);
      }
      sheet.range(0, 0, 0, columns.size() - 1).style().bold().fillColor("D9E2EC").set();
      sheet.freezePane(0, 1);
      sheet.paperSize(PaperSize.A4_PAPER);
      sheet.pageOrientation("landscape");
      sheet.setFitToPage(true);
      sheet.fitToHeight((short) 0);
    }
  }

  /** The format reads "_x0041_" in a string as "A", and a cell holds only so much. */
  private static String literal(String text) {
    String kept = text.length() > 32_000 ? text.substring(0, 32_000) + "…" : text;
    return kept.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  private static double digitsIn(Object value) {
    return Math.ceil(TextMeasure.estimate(value.toString(), Lettering.PLAIN) / PIXELS_PER_DIGIT);
  }

  /**
   * The library stamps the time of writing; without it, the same bill is the same bytes. It also
   * declares each sheet to be one cell, and a streaming reader would believe that.
   */
  private static byte[] amended(Path workbook) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipFile(workbook.toFile());
        var copy = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        var undated = new ZipEntry(entry.getName());
        undated.setTimeLocal(NO_DATE);
        copy.putNextEntry(undated);
        try (InputStream part = zip.getInputStream(entry)) {
          String xml = new String(part.readAllBytes(), StandardCharsets.UTF_8);
          String dateless = xml.replaceFirst("<dcterms:created.*?</dcterms:created>", "");
          copy.write(withTrueExtent(dateless).getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** A sheet reaches as far as its header and its last cell. Other parts stay as they are. */
  private static String withTrueExtent(String xml) {
    String column = "A";
    String row = "1";
    for (Matcher cell = CELL.matcher(xml); cell.find(); ) {
      row = cell.group("row");
      if (row.equals("1")) {
        column = cell.group("column");
      }
    }
    return xml.replace("<dimension ref=\"A1\"/>", "<dimension ref=\"A1:" + column + row + "\"/>");
  }
}
