package org.pitchline.benchmarks;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The workbench, timed from outside: keys go in through the display, and the verdict is read off
 * the screen. It needs a display of its own with no window manager, so that the window lies in the
 * corner.
 */
final class Workbench {
  /** A 9 at the end of the second line overloads the rack. */
  private static final String SPEC =
      """
      linear axis x {
        mass 300 kg * 1
        duty { move 5 m { speed 0.5 m/s  accel 0.4 s }  dwell 2 s }
        rack Kamo.CRA2010A  gearbox Apex.AF060 { ratio 6 }  motor Mitsubishi.HG-SR51
      }
      """;

  /** The editor's first line, to the right of its text, where the verdict is written. */
  private static final Rectangle VERDICT = new Rectangle(180, 90, 200, 22);

  private static final Color PASS = new Color(38, 140, 80);
  private static final Color FAIL = new Color(200, 40, 35);
  private static final int COLOUR_TOLERANCE = 40;
  private static final long PATIENCE_MS = 120_000;
  private static final int REST_MS = 700;

  private final Robot robot = new Robot();
  private final Program studio;

  /** Keeps its spec and its settings in a folder. */
  Workbench(Path folder) throws AWTException, IOException {
    Path spec = Files.writeString(folder.resolve("benchmark.axis"), SPEC);
    studio =
        new Program(
            List.of("./pitchline", "studio", spec.toString()),
            Map.of("XDG_STATE_HOME", folder.toString()));
  }

  /** The milliseconds from the command to the first verdict on the screen. */
  double openAndQuit() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = studio.start();
    try {
      double millis = millisUntil(PASS, start, 20);
      focus();
      robot.keyPress(KeyEvent.VK_CONTROL);
      press(KeyEvent.VK_Q);
      robot.keyRelease(KeyEvent.VK_CONTROL);
      studio.await(process);
      return millis;
    } finally {
      process.destroy();
    }
  }

  /** The milliseconds from each of some keys to the verdict that it brings. */
  double[] type(int keys) throws IOException, InterruptedException {
    Process process = studio.start();
    try {
      millisUntil(PASS, System.nanoTime(), 20);
      focus();
      press(KeyEvent.VK_DOWN);
      press(KeyEvent.VK_END);
      double[] millis = new double[keys];
      for (int key = 0; key < keys; key++) {
        robot.delay(REST_MS);
        boolean overload = key % 2 == 0;
        long start = System.nanoTime();
        press(overload ? KeyEvent.VK_9 : KeyEvent.VK_BACK_SPACE);
        millis[key] = millisUntil(overload ? FAIL : PASS, start, 2);
      }
      return millis;
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  private void focus() throws IOException, InterruptedException {
    robot.delay(REST_MS);
    new Program(
            List.of(
                "xdotool",
                "search",
                "--onlyvisible",
                "--name",
                "benchmark.axis",
                "windowfocus",
                "--sync"),
            Map.of())
        .millis();
    robot.delay(REST_MS);
  }

  private void press(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  private double millisUntil(Color verdict, long start, int pollMillis) throws IOException {
    while (true) {
      boolean shown = shows(verdict, robot.createScreenCapture(VERDICT));
      double millis = (System.nanoTime() - start) / 1e6;
      if (shown) {
        return millis;
      }
      if (millis > PATIENCE_MS) {
        throw new IOException("The workbench shows no verdict.");
      }
      robot.delay(pollMillis);
    }
  }

  /** Text is anti-aliased, so few of its pixels have its colour exactly. */
  private static boolean shows(Color colour, BufferedImage image) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .mapToObj(Color::new)
        .anyMatch(
            pixel ->
                Math.abs(pixel.getRed() - colour.getRed())
                        + Math.abs(pixel.getGreen() - colour.getGreen())
                        + Math.abs(pixel.getBlue() - colour.getBlue())
                    < COLOUR_TOLERANCE);
  }
}
