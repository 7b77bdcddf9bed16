package org.pitchline.export.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.bill.BillFormat;

class ExportFileTest {
  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  void aFailureHalfwayLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("料單 1.csv"), "earlier");
    ExportFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    var failure = assertThrows(ExportException.class, () -> ExportFile.write(file, failing));
    assertEquals("Cannot write " + file + ": No space left on device.", failure.getMessage());
    assertEquals("earlier", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void aFolderOrAMissingFolderIsNamedAsTheCause() {
    Path lost = folder.resolve("out").resolve("bill.csv");
    String missing =
        assertThrows(ExportException.class, () -> ExportFile.write(lost, out -> {})).getMessage();
    assertTrue(missing.endsWith("there is no folder " + lost.getParent() + "."), missing);
    String taken =
        assertThrows(ExportException.class, () -> ExportFile.write(folder, out -> {})).getMessage();
    assertTrue(taken.endsWith("it is a folder."), taken);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsTheLinkAndThePermissions() throws IOException, ExportException {
    Path file = Files.writeString(folder.resolve("bill.csv"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
    ExportFile.write(link, out -> out.write('x'));
    assertEquals("x", Files.readString(file));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of(file, link), files());
  }

  @Test
  void formatsGoByExtensionInAnyCase() {
    assertEquals(Optional.of(BillFormat.XLSX), BillFormat.of(Path.of("a.b", "BILL.XLSX")));
    assertEquals(Optional.of(DrawingFormat.XMI), DrawingFormat.of(Path.of("a.XMI")));
    assertEquals(Optional.empty(), DrawingFormat.of(Path.of("svg")));
  }
}
