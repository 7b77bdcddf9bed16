package org.pitchline.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillFormat;
import org.pitchline.export.report.ReportTest;
import org.pitchline.model.layout.Machine;

class ExportLocaleTest {
  private static List<byte[]> exportsIn(Locale locale) throws IOException {
    Machine machine = Stored.machine();
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      List<byte[]> files = new ArrayList<>();
      for (BillFormat format : BillFormat.values()) {
        files.add(Stored.bytes(out -> format.write(Bill.of(List.of(machine)), out)));
      }
      for (DrawingFormat format : DrawingFormat.values()) {
        files.add(Stored.bytes(out -> format.write(machine, out)));
      }
      files.add(Stored.bytes(out -> ReportTest.write(machine, out)));
      return files;
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyExportIsTheSameBytesInAnyLocale(String tag) throws IOException {
    assertArrayEquals(
        exportsIn(Locale.ROOT).toArray(), exportsIn(Locale.forLanguageTag(tag)).toArray());
  }
}
