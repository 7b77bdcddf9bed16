package org.pitchline.export.bill;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.export.file.ExportFile;

/** The kinds of file that a bill is written as. */
public enum BillFormat {
  CSV,
  XLSX,
  JSON;

  /** Returns the format that a file's extension stands for. */
  public static Optional<BillFormat> of(Path file) {
    return ExportFile.formatOf(file, values(), BillFormat::extension);
  }

  /** Returns the extension of its files, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes a bill, and leaves the stream open. */
  public void write(Bill bill, OutputStream out) throws IOException {
    switch (this) {
      case CSV -> BillCsv.write(bill, out);
      case XLSX -> BillWorkbook.write(bill, out);
      default -> BillJson.write(bill, out);
    }
  }
}
