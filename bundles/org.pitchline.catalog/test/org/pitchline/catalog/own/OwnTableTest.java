package org.pitchline.catalog.own;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.catalog.ExtendedCatalog;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.listing.Provenance;

class OwnTableTest {
  private static final String MOTORS =
      "vendor;model;rated_torque [Nm];peak_torque [Nm];rated_speed [rpm]\n";

  @TempDir Path folder;
  private final OwnTables tables = new OwnTables();

  private OwnTable read(String kind, String text) throws IOException {
    return read(kind, text.getBytes(StandardCharsets.UTF_8));
  }

  private OwnTable read(String kind, byte[] bytes) throws IOException {
    return tables.read(
        Files.write(Files.createTempFile(folder, "stock", ".csv"), bytes),
        PartKind.byKeyword(kind));
  }

  private static Part only(OwnTable table) {
    assertEquals(List.of(), table.faults());
    assertEquals(1, table.entries().size());
    return table.entries().get(0).part();
  }

  private static double si(Part part, Rating rating) {
    return part.rating(rating).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vendor,model,rated_torque [Nm],rated_speed [rpm],inertia [kg*cm^2]\nStock,S-1,2.4,3000,3.1\n",
        "\uFEFFOur motors;;\r\n\r\nVendor;Model;Rated torque (N·m);Rated speed [1/min];Inertia [10^-4 kg m²]\r\nStock;S-1;2,4;3.000;3,1\r\n;;;;\r\n",
        "model\tvendor\trated_torque\trated_speed\tinertia\n\t\tNm\trpm\tkg*m^2\n\"S-1\"\tStock\t2.4\t3 000\t3.1e-4\n"
      })
  void readsWhatSpreadsheetsSave(String text) throws IOException {
    Part motor = only(read("motor", text));
    assertEquals("Stock.S-1", motor.name().toString());
    assertEquals(2.4, si(motor, Rating.RATED_TORQUE), 1e-12);
    assertEquals(100 * Math.PI, si(motor, Rating.RATED_SPEED), 1e-9);
    assertEquals(3.1e-4, si(motor, Rating.INERTIA), 1e-15);
    assertEquals(240 * Math.PI, si(motor, Rating.POWER), 1e-9);
    assertEquals(Provenance.OWN, motor.ratings().origin(Rating.INERTIA).orElseThrow().provenance());
  }

  @Test
  void aNameIsMadeFitToTypeAndTheBillKeepsItAsWritten() throws IOException {
    String text =
        "vendor;model;ratio;efficiency;price [EUR]\nMüller & Co;PG 90 (new);10;97%;1.250,50 €\n";
    Part gearbox = only(read("gearbox", text.getBytes(StandardCharsets.UTF_16)));
    assertEquals("Muller_Co.PG-90-new", gearbox.name().toString());
    assertEquals("Müller & Co", gearbox.listing().company());
    assertEquals("PG 90 (new)", gearbox.listing().codePattern());
    assertEquals(0.97, si(gearbox, Rating.EFFICIENCY), 1e-12);
    assertEquals(1250.5, si(gearbox, Rating.PRICE));
    Catalog catalog = new ExtendedCatalog(VendorCatalog.standard(), List.of(gearbox));
    assertEquals(List.of(gearbox), catalog.search("Muller_Co.PG-90-new"));
    assertEquals(List.of(), catalog.search("zzz"));
  }

  @Test
  void racksRingsAndBothKindsOfUnitHaveTheirOwnColumns() throws IOException {
    var rack =
        (Rack) only(read("rack", "vendor;model;pitch [mm];lengths [mm]\nA;R;10;500 / 1000\n"));
    assertEquals(List.of(Rack.Length.plain(1), Rack.Length.plain(0.5)), rack.lengths());
    var ring =
        (Ring)
            only(
                read(
                    "ring",
                    "vendor;model;teeth;pinion_teeth;segment [deg];internal\nA;G;120;12;60;yes\n"));
    assertTrue(ring.internal());
    assertEquals(20, ring.segments().get(0).teeth());
    OwnTable units =
        read("unit", "vendor;model;ratio;stations;rated_torque [Nm]\nA;U;50;;90\nA;I;;4, 6;40\n");
    assertEquals(PartKind.RING_UNIT, units.entries().get(0).part().kind());
    assertEquals(List.of(4, 6), ((IndexUnit) units.entries().get(1).part()).stations());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "motor   | vendor;model;rated_torqe [Nm]~A;M;1            | 1 | Did you mean 'rated_torque'?",
        "motor   | vendor;modell;shaft [mm]~A;M;1                 | 1 | Did you mean 'model'?",
        "motor   | vendor;model;stall torque [Nm]~A;M;1           | 1 | --template motor",
        "motor   | vendor;model;rated_torque~A;M;2                | 1 | has no unit",
        "motor   | vendor;model;rated_torque [N]~A;M;1            | 1 | unit of the wrong kind",
        "motor   | vendor;model;shaft [mm];Shaft [in]~A;M;1;1     | 1 | two columns",
        "motor   | model;shaft [mm]~M;1                           | 1 | no column 'vendor'",
        "motor   | vendor;model;~A;M;7                            | 1 | no heading",
        "motor   | a;b~1;2                                        | 0 | heading is missing",
        "motor   | @A;M-1;1;3;3000~A;m1;2;6;3000                  | 3 | is on line 2 too",
        "motor   | @A;M;3;1;3000                                  | 2 | rated_torque 3 Nm is above peak_torque 1 Nm",
        "motor   | @A;M;n/a;3;3000                                | 2 | is not a number",
        "motor   | @A;M;0;3;3000                                  | 2 | must be above 0",
        "motor   | @;M;1;3;3000                                   | 2 | has no vendor",
        "motor   | @A;M;1;3;3000;9                                | 2 | more cells than the heading",
        "gearbox | vendor;model;ratio~A;G;5~A;G;10~A;G;5          | 4 | is on line 2 too",
        "gearbox | vendor;model;ratio~A;PG;                       | 2 | needs its ratio",
        "gearbox | vendor;model;ratio;efficiency~A;G;5;97         | 2 | efficiency [%]",
        "rack    | vendor;model;pitch [mm];travel [mm]~A;R;10;155 | 2 | not a whole number of teeth",
        "ring    | vendor;model;teeth;pinion_teeth~A;G;100,5;10   | 2 | not a whole number",
        "unit    | vendor;model;efficiency [%]~A;U;90             | 2 | without a ratio"
      })
  void aFaultIsReportedWithItsLineAndNoPartIsUsed(String kind, String text, long line, String words)
      throws IOException {
    OwnTable table = read(kind, text.replace("@", MOTORS).replace('~', '\n'));
    assertTrue(
        table.faults().stream()
            .anyMatch(
                fault -> fault.fatal() && fault.line() == line && fault.message().contains(words)),
        table.faults().toString());
    assertEquals(List.of(), table.entries());
  }

  @Test
  void aColumnOfTheFirmsOwnIsPassedOverWithAWarning() throws IOException {
    OwnTable table = read("motor", "vendor;model;Shelf;note\nA;M1;B7;old\n");
    assertTrue(table.usable());
    assertEquals(1, table.faults().size());
    assertTrue(table.faults().get(0).message().contains("'Shelf'"));
  }

  @Test
  void aModelThatTheCatalogueHasIsDoubledToo() throws IOException {
    List<TableFault> clashes =
        read("motor", MOTORS + "mitsubishi;HG-KR43;1;3;3000\n")
            .clashesWith(VendorCatalog.standard());
    assertEquals(List.of(2L), clashes.stream().map(TableFault::line).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"motor", "gearbox", "rack", "ring", "unit"})
  void aTemplatesEveryHeadingIsUnderstood(String kind) throws IOException {
    OwnTable table = read(kind, OwnTable.template(PartKind.byKeyword(kind)) + "\n");
    assertEquals(
        List.of(new TableFault(1, false, "The table has no parts below its heading.")),
        table.faults());
  }

  @Test
  void aTableIsReadAgainOnlyWhenItsFileChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("stock.csv"), MOTORS + "A;M;1;3;3000\n");
    List<PartKind> kinds = List.of(PartKind.MOTOR);
    Catalog first = tables.extend(VendorCatalog.standard(), tables.read(file, kinds));
    assertTrue(first == tables.extend(VendorCatalog.standard(), tables.read(file, kinds)));
    Files.writeString(file, MOTORS + "A;M;1;3;3000\nA;N;2;6;3000\n");
    assertEquals(2, tables.read(file, kinds).entries().size());
    Files.delete(file);
    assertFalse(tables.read(file, kinds).usable());
  }
}
