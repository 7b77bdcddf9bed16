package org.pitchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.console.Version;

class PitchlineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"studio", "check", "select", "bom", "draw", "report", "format", "catalog", "lsp"})
  void everyCommandHasHelpAndAVersion(String command) {
    Run.of("--help").expect(0).prints("  " + command + " ");
    Run.of(command, "--help").expect(0).prints("Usage: pitchline " + command);
    Run.of("help", command).expect(0).prints("Usage: pitchline " + command);
    Run.of(command, "--version").expect(0).prints("pitchline " + Version.NUMBER);
  }

  @Test
  void theVersionIsTheBundles() throws IOException {
    assertTrue(
        Files.readString(Path.of("META-INF/MANIFEST.MF"))
            .contains("Bundle-Version: " + Version.NUMBER + "."));
  }

  @ParameterizedTest
  @CsvSource({
    "chek a.axis, check",
    "check, PATH",
    "check --format xml a.axis, xml",
    "check --strikt a.axis, --strict",
    "draw a.axis, --output",
    "studio missing.axis, missing.axis does not exist"
  })
  void aWrongCallSaysWhatIsWrong(String call, String hint) {
    assertEquals("", Run.of((Object[]) call.split(" ")).expect(2).complains(hint).out());
  }

  @Test
  void anEmptyPathIsNotTheWorkingFolder() {
    Run.of("format", "--check", "").expect(2).complains("the path is empty");
  }

  @Test
  void noCommandShowsTheUsage() {
    Run.of().expect(2).complains("Usage: pitchline");
  }

  @Test
  void outputThatIsLostIsNoSuccess() throws IOException {
    var err = new ByteArrayOutputStream();
    try (var full =
        new OutputStream() {
          @Override
          public void write(int ignored) throws IOException {
            throw new IOException("No space left on device");
          }
        }) {
      assertEquals(
          2,
          Pitchline.run(
              new Streams(new ByteArrayInputStream(new byte[0]), full, err), "--version"));
    }
    assertTrue(err.toString(UTF_8).contains("could not be written"));
  }

  @Test
  void lspSpeaksOnTheGivenStreams() {
    String input =
        Stream.of(
                "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}",
                "\"id\":2,\"method\":\"shutdown\"",
                "\"method\":\"exit\"")
            .map(members -> "{\"jsonrpc\":\"2.0\"," + members + "}")
            .map(message -> "Content-Length: " + message.length() + "\r\n\r\n" + message)
            .collect(Collectors.joining());
    Run.withInput(input, "lsp", "--stdio").expect(0).prints("\"hoverProvider\"");
  }

  /** A mistake in its spec would go unseen but for a slower start. */
  @Test
  void theStartupTrainingReachesTheSizing(@TempDir Path folder) throws IOException {
    assertEquals(List.of(1, 1, 1), StartupTraining.train(folder).subList(0, 3));
  }
}
