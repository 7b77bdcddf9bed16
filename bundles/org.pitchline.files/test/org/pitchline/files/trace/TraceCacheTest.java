package org.pitchline.files.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A trace is read once for each version of its file, and damage never gets past the reader. */
class TraceCacheTest {
  private static final String TRACE =
      "Title\nTime [s];Position [mm];LinearVelocity [m/s];LoadSideForce [N]\n0;0;0;5\n0.5;125;0.5;5\n1;500;1;5\n1.5;875;0.5;5\n2;1000;0;5\n";

  private final TraceCache cache = new TraceCache();
  @TempDir Path folder;

  @Test
  void anUnchangedFileIsNotReadAgain() throws Exception {
    Path file = Files.writeString(folder.resolve("a.csv"), TRACE);
    assertSame(cache.read(file), cache.read(folder.resolve("./a.csv")));
  }

  @Test
  void aChangeOfTimeOrSizeIsSeen() throws Exception {
    Path file = Files.writeString(folder.resolve("a.csv"), TRACE);
    TraceFile first = cache.read(file);
    FileTime later = FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() + 5000);
    Files.setLastModifiedTime(file, later);
    assertNotSame(first, cache.read(file));
    Files.setLastModifiedTime(Files.writeString(file, TRACE + "x;y"), later);
    TraceException fault = assertThrows(TraceException.class, () -> cache.read(file));
    assertSame(fault, assertThrows(TraceException.class, () -> cache.read(file)));
  }

  @Test
  void filesThatAreNotTracesSayWhy() throws IOException {
    assertEquals("The file does not exist.", fault(folder.resolve("none.csv")));
    assertEquals("This is a folder, not a file.", fault(folder));
    assertTrue(
        fault(Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4}))
            .contains("workbook"));
  }

  @Test
  void damagedFilesGiveATraceOrASentence() throws IOException {
    Random random = new Random(2021);
    List<String> splinters =
        List.of(
            ";", ",", "\t", "\"", "\n", "\r", "[", "]", "-", ".", "e9", "e-320", "0", " ", "°",
            "\0", "^", "/", "#", "９", "Time");
    int read = 0;
    for (int run = 0; run < 1500; run++) {
      StringBuilder text = new StringBuilder(TRACE);
      for (int change = random.nextInt(4); change >= 0; change--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), splinters.get(random.nextInt(splinters.size())));
      }
      Charset charset =
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)
              .get(run % 3);
      byte[] bytes = text.toString().getBytes(charset);
      Path file =
          Files.write(
              folder.resolve("fuzz.csv"),
              Arrays.copyOf(bytes, run % 5 == 0 ? random.nextInt(bytes.length) : bytes.length));
      try {
        assertNotNull(new TraceCache().read(file).trace());
        read++;
      } catch (TraceException fault) {
        assertTrue(
            fault.getMessage().endsWith(".") && !fault.getMessage().contains("Exception"),
            fault.getMessage());
      }
    }
    assertTrue(read > 100 && read < 1400, "both outcomes are met: " + read);
  }

  private String fault(Path file) {
    return assertThrows(TraceException.class, () -> cache.read(file)).getMessage();
  }
}
