package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is optimised passes {@code check}, on axes that are drawn from a seed. */
class OptimizePropertyTest {
  private static final int AXES = 40;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cycle", "payload"})
  void anOptimisedSpecPasses(String goal) throws IOException {
    var random = new Random(goal.length());
    int optimised = 0;
    for (int i = 0; i < AXES; i++) {
      String text = axis(random, "cycle".equals(goal) && i % 4 == 0);
      Path file = Files.writeString(folder.resolve("a.axis"), text);
      String before = status(file);
      Run run = Run.of("optimize", file, "--for", goal, "--write");
      String story = text + "\nbecame\n" + Files.readString(file) + run.err();
      if (run.status() == 0) {
        optimised++;
        Run check = Run.of("check", file);
        assertEquals(0, check.status(), story + check.out());
        assertFalse(check.out().contains("[short_life]"), story + check.out());
        assertTrue(!"pass".equals(before) || "pass".equals(status(file)), story + check.out());
      } else {
        assertEquals(text, Files.readString(file));
        assertTrue(
            !"pass".equals(before) || Run.of("check", file).out().contains("[short_life]"), story);
      }
    }
    assertTrue(optimised > AXES * 3 / 4, "Optimised: " + optimised);
  }

  private static String status(Path file) {
    JsonObject json = Run.of("check", "--format", "json", file).json();
    return Run.objects(json, "axes").get(0).get("status").getAsString();
  }

  private static String axis(Random random, boolean rotary) {
    var text = new StringBuilder(rotary ? "rotary axis x {\n" : "linear axis x {\n");
    if (rotary) {
      text.append("inertia " + (2 + random.nextInt(60)) + " kg*m^2  ring auto\n");
    } else {
      text.append("mass " + (20 + random.nextInt(300)) + " kg  friction 0.01\n");
      text.append(oneOf(random, "", "", "incline 90 deg\n", "force 150 N\n"));
      text.append(oneOf(random, "rack auto\n", "rack Kamo.CRA2510A\n", "rack Kamo.CRA3212A\n"));
    }
    text.append(oneOf(random, "", "gearbox auto  motor auto\n", "gearbox auto  motor auto\n"));
    text.append(oneOf(random, "", "require life >= 30000 h\n")).append("duty {\n");
    for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
      text.append(move(random, rotary, moves % 2 == 0 ? "-" : ""));
      text.append(oneOf(random, "\n", " dwell 0.5 s\n", " dwell 3 s\n"));
    }
    return text.append("}\n}\n").toString();
  }

  private static String move(Random random, boolean rotary, String sign) {
    String distance =
        rotary ? 30 + random.nextInt(300) + " deg" : 200 + random.nextInt(4000) + " mm";
    String speed = rotary ? "speed 5 rpm" : oneOf(random, "speed 0.5 m/s", "speed 40 m/min");
    String unit = rotary ? " rad/s" : " m/s";
    String profile =
        oneOf(
            random,
            speed + "  accel 0.4 s",
            speed + "  accel 1" + unit + "^2  decel 2" + unit + "^2",
            speed + "  accel 1" + unit + "^2  jerk 20" + unit + "^3",
            "time 6 s",
            "time 6000 ms  law modified_sine");
    return "move " + sign + distance + " { " + profile + " }";
  }

  private static String oneOf(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
