package org.pitchline.export.bill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.export.Stored;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.BoughtItem;
import org.pitchline.model.layout.Machine;

/** Reads each kind of bill back, and compares it with the layout. */
class BillFormatTest {
  private static final String HEADER =
      "item,quantity,vendor,order_code,description,category,mass_kg,price,axes,note";

  private static byte[] write(BillFormat format, Machine machine) throws IOException {
    return Stored.bytes(out -> format.write(Bill.of(List.of(machine)), out));
  }

  /** The quantity of each order code, added up from the layout. */
  private static Map<String, Integer> needs() throws IOException {
    Map<String, Integer> needs = new HashMap<>();
    for (Axis axis : Stored.machine().getAxes()) {
      for (BoughtItem item : axis.getItems()) {
        boolean tool = item.getCategory().getName().equals("tool");
        needs.merge(item.getOrderCode(), item.getQuantity(), tool ? Math::max : Integer::sum);
      }
    }
    assertEquals(5, needs.get("CRA1610A-2AF-L992"));
    return needs;
  }

  private static List<CSVRecord> csv(Machine machine) throws IOException {
    String text = new String(write(BillFormat.CSV, machine), StandardCharsets.UTF_8);
    assertTrue(text.startsWith("\uFEFF" + HEADER + "\r\n"));
    try (CSVParser parser =
        CSVParser.parse(text.substring(1), CSVFormat.EXCEL.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  private static JsonObject json(Machine machine) throws IOException {
    return JsonParser.parseString(
            new String(write(BillFormat.JSON, machine), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  @Test
  void csvHasARowForEachOrderCodeAndNoOther() throws IOException {
    Map<String, Integer> read = new HashMap<>();
    csv(Stored.machine())
        .forEach(
            row ->
                read.merge(
                    row.get("order_code"), Integer.parseInt(row.get("quantity")), Integer::sum));
    assertEquals(needs(), read);
  }

  @Test
  void csvForAPipeHasNoByteOrderMark() throws IOException {
    var text = new StringBuilder();
    BillCsv.print(Bill.of(List.of(Stored.only("x"))), text);
    assertTrue(
        text.toString().startsWith(HEADER + "\n1,5,Kamo Seiko,CRA1610A-2AF-L992,"), text::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1", "\"=1"})
  void noCellOfACsvCanRunAsAFormula(String formula) throws IOException {
    Machine machine = Stored.only("x");
    machine.getAxes().get(0).getItems().get(0).setVendor(formula);
    machine.getAxes().get(0).getItems().get(0).setOrderCode("橫梁;" + formula);
    CSVRecord row = csv(machine).get(0);
    assertEquals("'" + formula, row.get("vendor"));
    assertEquals("橫梁;'" + formula, row.get("order_code"));
  }

  @Test
  void workbookHasRealNumbersUnderAFrozenHeader() throws IOException {
    try (var workbook =
        new XSSFWorkbook(new ByteArrayInputStream(write(BillFormat.XLSX, Stored.machine())))) {
      Sheet sheet = workbook.getSheet("Bill");
      assertEquals(1, sheet.getPaneInformation().getHorizontalSplitPosition());
      Map<String, Integer> read = new HashMap<>();
      for (int i = 1; i <= sheet.getLastRowNum(); i++) {
        Cell code = sheet.getRow(i).getCell(3, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
        read.merge(
            code.getStringCellValue(),
            (int) sheet.getRow(i).getCell(1).getNumericCellValue(),
            Integer::sum);
        assertTrue(sheet.getColumnWidth(3) / 256 >= code.getStringCellValue().length());
      }
      assertEquals(needs(), read);
      assertEquals(2.2, sheet.getRow(1).getCell(6).getNumericCellValue());
      assertEquals(224, workbook.getSheet("Cut list").getRow(1).getCell(4).getNumericCellValue());
      assertTrue(
          workbook
              .getSheet("Totals")
              .getRow(1)
              .getCell(2)
              .getStringCellValue()
              .startsWith("incomplete"));
      assertNull(workbook.getProperties().getCoreProperties().getCreated());
    }
  }

  @Test
  void eachSheetDeclaresAllItsCellsAndPrintsOnA4() throws IOException {
    try (var workbook =
        new XSSFWorkbook(new ByteArrayInputStream(write(BillFormat.XLSX, Stored.machine())))) {
      assertEquals(3, workbook.getNumberOfSheets());
      for (int i = 0; i < 3; i++) {
        XSSFSheet sheet = workbook.getSheetAt(i);
        int lastColumn = sheet.getRow(0).getLastCellNum() - 1;
        assertEquals(
            new CellRangeAddress(0, sheet.getLastRowNum(), 0, lastColumn), sheet.getDimension());
        assertEquals(PrintSetup.A4_PAPERSIZE, sheet.getPrintSetup().getPaperSize());
      }
    }
  }

  @Test
  void workbookAndJsonKeepAUsersTextAsItIs() throws IOException {
    try (var workbook =
        new XSSFWorkbook(new ByteArrayInputStream(write(BillFormat.XLSX, Stored.hostile())))) {
      Cell vendor = workbook.getSheet("Bill").getRow(1).getCell(2);
      assertEquals(CellType.STRING, vendor.getCellType());
      assertEquals(Stored.HOSTILE, vendor.getStringCellValue());
    }
    assertEquals(
        Stored.HOSTILE,
        json(Stored.hostile())
            .getAsJsonArray("items")
            .get(0)
            .getAsJsonObject()
            .get("vendor")
            .getAsString());
  }

  @Test
  void csvMarksAFailingAxisThatOrdersNothing() throws IOException {
    String mark = "FAILING design, with no line in this bill: overloaded";
    Machine machine = Stored.only("x", "overloaded");
    machine.getAxes().get(1).getItems().clear();
    assertTrue(csv(machine).get(0).get("note").endsWith(mark));

    machine.getAxes().remove(0);
    CSVRecord only = csv(machine).get(0);
    assertEquals(List.of("0", mark), List.of(only.get("quantity"), only.get("note")));
  }

  @Test
  void jsonHasLinesCutsAndTotals() throws IOException {
    Map<String, Integer> read = new HashMap<>();
    for (JsonElement element : json(Stored.machine()).getAsJsonArray("items")) {
      JsonObject item = element.getAsJsonObject();
      assertEquals(HEADER, String.join(",", item.keySet()));
      read.merge(
          item.get("order_code").getAsString(), item.get("quantity").getAsInt(), Integer::sum);
    }
    assertEquals(needs(), read);
    JsonObject x = json(Stored.only("x"));
    assertEquals(
        "vendor", x.getAsJsonArray("cuts").get(0).getAsJsonObject().get("cut_by").getAsString());
    JsonObject mass = x.getAsJsonObject("totals").getAsJsonObject("mass_kg");
    // Five racks of 2.2 kg, one of 0.5 kg and a pinion of 0.71 kg; the jig and bolts are not known.
    assertEquals(12.21, mass.get("value").getAsDouble(), 1e-9);
    assertFalse(mass.get("complete").getAsBoolean());
    assertTrue(x.getAsJsonObject("totals").getAsJsonObject("price").get("value").isJsonNull());
  }
}
