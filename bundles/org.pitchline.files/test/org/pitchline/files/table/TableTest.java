package org.pitchline.files.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables, headings and numbers read alike however a spreadsheet has saved them. */
class TableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model,mass [kg],speed [rpm]¶A 1,2.5,3000¶B,0.75,",
        "Motors¶¶model;mass [kg];speed [rpm]¶A 1;2,5;3.000¶;;¶B;0,75;",
        "model\tmass\tspeed¶\t[kg]\trpm¶\"A 1\"\t2.5\t3,000¶# old¶B\t.75"
      })
  void theFormsOfSpreadsheetsReadAlike(String text) throws Exception {
    Table table = read(text).orElseThrow();
    List<ColumnHeading> columns = table.headings();
    assertEquals(List.of("", "kg", "rpm"), columns.stream().map(ColumnHeading::unit).toList());
    assertEquals(List.of("A 1", "B"), table.rows().stream().map(row -> row.cell(0)).toList());
    assertEquals(Optional.of(2.5), table.number(table.rows().get(0), columns.get(1)));
    assertEquals(Optional.of(3000.0), table.number(table.rows().get(0), columns.get(2)));
    assertEquals(Optional.empty(), table.number(table.rows().get(1), columns.get(2)));
  }

  @Test
  void aCellThatIsNoNumberNamesItsLine() throws Exception {
    Table table = read("model;mass [kg]¶¶A;heavy").orElseThrow();
    TableException fault =
        assertThrows(
            TableException.class, () -> table.number(table.rows().get(0), table.headings().get(1)));
    assertEquals(3, fault.line());
    assertEquals("'heavy' in the column 'mass [kg]' is not a number.", fault.getMessage());
    assertTrue(read("name;mass [kg]¶A;1").isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time in s | Time | 1",
        "vel_mm_s | vel | 0.001",
        "pos_in_mm | pos_in | 0.001",
        "Axis 2 mm | Axis 2 | 0.001",
        "Axis[2].ActPos [mm] | Axis[2].ActPos | 0.001",
        "X(ms) [01.02.2024 08:00:00 000 UTC] | X | 0.001",
        "Position [0.1 µm] | Position | 1e-7",
        "inertia [10^-4 kg·m²] | inertia | 1e-4"
      })
  void aHeadingGivesItsNameAndUnit(String cell, String name, double unit) {
    ColumnHeading heading = ColumnHeading.parse(0, cell);
    assertEquals(name, heading.name());
    assertEquals(1, heading.unitValue().orElseThrow().value() / unit, 1e-12);
  }

  @Test
  void numbersAreReadToTheLastBit() {
    Random random = new Random(7);
    for (int run = 0; run < 20_000; run++) {
      String number =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
              .toPlainString();
      assertEquals(
          Double.parseDouble(number),
          new NumberReader(Separator.SEMICOLON).parse(number.replace('.', ',')),
          number);
    }
  }

  private Optional<Table> read(String text) throws IOException, TableException {
    return Table.read(
        Files.writeString(folder.resolve("parts.csv"), text.replace('¶', '\n')),
        headings -> "model".equals(headings.get(0).name()));
  }
}
