package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Large input fits the heap that the manual names, and input beyond a limit is refused in it. */
class HeapTest {
  private static final String AXIS =
      "linear axis %s { mass 300 kg  duty { %s }  rack Kamo.CRA1610A }\n";
  private static final String MOVE = "move 5 m { speed 1 m/s  accel 0.4 s }";

  @TempDir Path folder;

  private Shell.Outcome check(String heap, String text) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path spec = Files.writeString(folder.resolve("a.axis"), text);
    return new Shell(folder)
        .run(
            java,
            "-Xmx" + heap,
            "-XX:+UseSerialGC",
            "-jar",
            Built.TARGET.resolve("common/lib/pitchline.jar"),
            "check",
            spec);
  }

  private static String axis(String name, String duty) {
    return String.format(Locale.ROOT, AXIS, name, duty);
  }

  @Test
  void tenThousandAxesFitIn512Megabytes() throws IOException, InterruptedException {
    String text =
        IntStream.range(0, 10_000)
            .mapToObj(number -> axis("a" + number, MOVE))
            .collect(Collectors.joining());
    assertTrue(check("512m", text).output().endsWith("Axes: 10000 pass.\n"));
  }

  @Test
  void aMillionTraceRowsFitIn256Megabytes() throws IOException, InterruptedException {
    try (Writer trace = Files.newBufferedWriter(folder.resolve("a.csv"))) {
      trace.write("Time [ms];Position [um]\n");
      for (int row = 0; row < 1_000_000; row++) {
        trace.write(row + ";" + Math.round(1e6 * Math.cos(row / 1000.0)) + "\n");
      }
    }
    assertTrue(
        check("256m", axis("x", "trace \"a.csv\"")).output().contains("linear axis x: pass"));
  }

  static Stream<Arguments> beyondALimit() {
    return Stream.of(
        Arguments.of("20 MB", " ".repeat(21 << 20)),
        Arguments.of("200", "let a = " + "(".repeat(1_000_000)),
        Arguments.of("10 000", axis("x", MOVE.replace("5 m", "1e6 km"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("beyondALimit")
  void aLimitIsNamed(String limit, String text) throws IOException, InterruptedException {
    Shell.Outcome outcome = check("512m", text);
    assertEquals(2, outcome.status());
    assertTrue(
        outcome.out().lines().anyMatch(line -> line.matches(".*: error: .*" + limit + ".*")),
        outcome.out());
    assertEquals("", outcome.err());
  }
}
