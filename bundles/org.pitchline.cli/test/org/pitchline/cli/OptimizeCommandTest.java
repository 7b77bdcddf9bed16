package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizeCommandTest {
  /** 1700 N / 1.5 = 300 kg × a gives a = 3.778 m/s², and the rack's top speed is 3 m/s. */
  private static final String SPRINT =
      """
      linear axis x { // a comment stays
        mass 300 kg
        duty { move 5 m { speed 1 m/s  accel 2 m/s^2 } }
        rack Kamo.CRA1610A
        require life >= 1 h
      }
      """;

  @TempDir Path folder;

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.resolve("a.axis"), text);
  }

  private double optimum(String text, String goal, String key) throws IOException {
    JsonObject json =
        Run.of("optimize", spec(text), "--for", goal, "--format", "json").expect(0).json();
    return json.getAsJsonObject(key).get("value").getAsDouble();
  }

  private static void assertJustAbove(double least, double actual) {
    assertTrue(actual >= least * (1 - 1e-9) && actual < least * 1.005, actual + " for " + least);
  }

  @Test
  void aTrapezoidRunsAtTheRacksSpeedAndForce() throws IOException {
    assertJustAbove(5 / 3.0 + 3 / (1700 / 1.5 / 300), optimum(SPRINT, "cycle", "cycle_time"));
  }

  @Test
  void aShortMoveIsATriangle() throws IOException {
    assertJustAbove(
        2 * Math.sqrt(0.5 / (1700 / 1.5 / 300)),
        optimum(SPRINT.replace("5 m {", "0.5 m {"), "cycle", "cycle_time"));
  }

  /** The cycloid's peak acceleration is 2π · s / t². */
  @Test
  void aCamLawGetsItsTime() throws IOException {
    String cam =
        SPRINT.replace("5 m { speed 1 m/s  accel 2 m/s^2 }", "1 m { time 4 s  law cycloidal }");
    assertJustAbove(
        Math.sqrt(2 * Math.PI / (1700 / 1.5 / 300)), optimum(cam, "cycle", "cycle_time"));
  }

  @Test
  void theMostMassIsRoundedDown() throws IOException {
    // 1700 N / 1.5 / 2 m/s² = 566.67 kg
    assertEquals(566.6, optimum(SPRINT, "payload", "mass"), 1e-9);
  }

  @Test
  void printsTheSpecWithOnlyItsFiguresChangedAndSaysWhatLimitsThem() throws IOException {
    Path file = spec(SPRINT);
    Run run =
        Run.of("optimize", file, "--axis", "x")
            .expect(0)
            .complains("speed limited by peak speed (more is not rated)")
            .complains("limited by peak force (1700 N)");
    assertEquals(SPRINT.replace("1 m/s  accel 2", "3 m/s  accel 3.777"), run.out());
    assertEquals(SPRINT, Files.readString(file));
  }

  @Test
  void writeKeepsTheEncodingAndASecondRunChangesNothing() throws IOException {
    String text = "\uFEFF" + SPRINT.replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("a.axis"), text, StandardCharsets.UTF_16LE);
    assertEquals("", Run.of("optimize", file, "--write").expect(0).out());
    Run.of("optimize", file, "--write").expect(0).complains("as it is written");
    assertEquals(
        text.replace("1 m/s  accel 2", "3 m/s  accel 3.777"),
        Files.readString(file, StandardCharsets.UTF_16LE));
  }

  @Test
  void withNoRequirementTheLifeIsTenThousandHours() throws IOException {
    Path file = spec(SPRINT.replace("require life >= 1 h", ""));
    Run.of("optimize", file, "--write").expect(0).complains("life (10 000 h)");
    JsonObject axis =
        Run.find(
            Run.of("check", "--strict", "--format", "json", file).expect(0).json(),
            "axes",
            "name",
            "x");
    double life =
        axis.getAsJsonObject("results").getAsJsonObject("life").get("value").getAsDouble();
    assertEquals(10_100, life, 100);
  }

  @Test
  void aSharedDutyIsLimitedByTheHeavierAxis() throws IOException {
    String text =
        """
        duty shared { move 5 m { speed 1 m/s  accel 1 m/s^2 } }
        linear axis x { mass 300 kg  duty shared  rack Kamo.CRA1610A  require life >= 1 h }
        linear axis y { mass 600 kg  duty shared  rack Kamo.CRA1610A  require life >= 1 h }
        """;
    // 1700 N / 1.5 / 600 kg = 1.8889 m/s²
    Run.of("optimize", spec(text), "--axis", "x")
        .expect(0)
        .prints("accel 1.888 m/s^2")
        .complains("(1700 N) of y");
  }

  @Test
  void anImportedDutyIsCopiedAndItsFileStays() throws IOException {
    String library = "duty run { move 5 m { speed 1 m/s  accel 2 m/s^2 } }\n";
    Path imported = Files.writeString(folder.resolve("library.axis"), library);
    Path file = spec("import \"library.axis\"\n" + SPRINT.replaceFirst("duty .*", "duty run"));
    Run.of("optimize", file, "--write").expect(0).complains("run_optimised");
    assertEquals(library, Files.readString(imported));
    Run.of("check", file).expect(0).prints("3 m/s  <=");
  }

  @Test
  void aLetWithOtherUsesKeepsItsValue() throws IOException {
    String text = "let v = 1 m/s\nlet other = 2 * v\n" + SPRINT.replace("speed 1 m/s", "speed v");
    Run.of("optimize", spec(text)).expect(0).prints("let v = 1 m/s").prints("speed 3 m/s");
    Run.of("optimize", spec(text.replace("2 * v", "2"))).expect(0).prints("let v = 3 m/s");
  }

  @Test
  void saysWhyThereIsNoOptimum() throws IOException {
    Files.writeString(folder.resolve("log.csv"), "Time [s],Position [m]\n0,0\n1,0.1\n2,0.2\n");
    Path trace = spec(SPRINT.replaceFirst("duty .*", "duty { trace \"log.csv\" }"));
    assertEquals("", Run.of("optimize", trace).expect(2).complains("holds a trace").out());
    Path pushed = spec(SPRINT.replace("300 kg", "300 kg  force 5 kN"));
    Run.of("optimize", pushed).expect(1).complains("x does not pass at any speed. Peak force");
    assertFalse(Run.of("optimize", pushed, "--format", "json").json().get("found").getAsBoolean());
    Run.of("optimize", spec(Run.WRONG + SPRINT), "--axis", "x").expect(2).complains("is wrong");
  }
}
