package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  @TempDir Path folder;

  @Test
  void keepsCommentsEncodingAndLineEnds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.axis"), "\uFEFF// 載重\r\nlet   a=1 kg\r\n", StandardCharsets.UTF_16LE);
    Run.of("format", folder).expect(0).prints("Formatted");
    assertEquals(
        "\uFEFF// 載重\r\nlet a = 1 kg\r\n", Files.readString(file, StandardCharsets.UTF_16LE));
    assertEquals("", Run.of("format", "--check", file).expect(0).out());
  }

  @Test
  void checkChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.axis"), "let   a=1");
    Run.of("format", "--check", file).expect(1).prints(file + " is not formatted");
    assertEquals("let   a=1", Files.readString(file));
  }

  @Test
  void leavesABrokenFileAndGoesOn() throws IOException {
    Path broken = Files.writeString(folder.resolve("a.axis"), "linear  axis x {");
    Path sound = Files.writeString(folder.resolve("b.axis"), "let   a=1");
    Run.of("format", broken, folder.resolve("missing.axis"), sound)
        .expect(2)
        .complains("a.axis:1:")
        .complains("missing.axis");
    assertEquals("linear  axis x {", Files.readString(broken));
    assertEquals("let a = 1\n", Files.readString(sound));
  }
}
