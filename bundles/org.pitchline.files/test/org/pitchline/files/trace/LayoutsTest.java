package org.pitchline.files.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchline.core.motion.Cycle;
import org.pitchline.core.motion.Step;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;

/** One move of 500 mm in 1 s, as drives, scopes and controls save it, whole and damaged. */
class LayoutsTest {
  private static final int FUZZ_RUNS = Integer.getInteger("fuzzRuns", 600);

  /** Each is a heading, and the form of a row from its number, time in ms, position and speed. */
  private static final List<List<String>> LAYOUTS =
      List.of(
          List.of(
              "Time(ms),Axis 1 - Actual Position(mm),Axis 1 - Actual Velocity(mm/s),",
              "%2$d,%3$.4f,%4$.3f,"),
          List.of(
              "Sample,X(ms) [1.2.2024 08:00:00 UTC],Slide.ActualPosition[mm]", "%1$d,%2$d,%3$.4f"),
          List.of(
              "t_ms\tMAIN.Axis[2].NcToPlc.ActPos [mm]\tMAIN.Axis[2].NcToPlc.PosDiff [mm]",
              "%2$d\t%3$.4f\t0.001"),
          List.of("Zeit;Lageistwert\nms;mm", "%2$d;%3$.4f"),
          List.of("time_ms x_pos_mm x_vel_mm/s", "%2$d %3$.4f   %4$.3f"),
          List.of("# drive log\n时间(ms),反馈位置(mm)", "%2$d,%3$.4f"),
          List.of(
              "Name;Demo;\n\nName;ActPos;Name;ActVelo;\nSampleTime[ms];4;SampleTime[ms];4;\nUnit;mm;Unit;mm/s;\n",
              "%2$d;%3$.4f;%2$d;%4$.3f"));

  private static final List<String> SPLINTERS =
      List.of(
          ";", ",", "\t", " ", "\"", "\n", "\n\n", "(", "]", "-", ".", ":", "e300", "e-320", "0",
          "99999", "\0", "Name", "Unit;", "ms", "rpm", "X", "NaN");

  @TempDir Path folder;

  static List<String> files() {
    return LAYOUTS.stream().map(layout -> file(layout.get(0), layout.get(1))).toList();
  }

  private static String file(String heading, String row) {
    var text = new StringBuilder(heading + "\n");
    for (int sample = 0; sample <= 250; sample++) {
      double turn = 2 * Math.PI * sample / 250;
      double position = 500 * (turn - Math.sin(turn)) / (2 * Math.PI);
      text.append(
          String.format(
              Locale.ROOT, row, sample, 4 * sample, position, 500 * (1 - Math.cos(turn))));
      text.append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void aFileWithUnitsAndOneAxisNeedsNoHelp(String text) throws IOException, TraceException {
    Trace trace = new TraceCache().read(Files.writeString(folder.resolve("a.csv"), text)).trace();
    Cycle cycle = Cycle.of(List.of(new Step.Recorded("", trace, 0)));
    assertEquals(1, cycle.time(), 1e-9);
    assertEquals(0.5, cycle.range(), 1e-6);
    assertEquals(1, cycle.peakSpeed(), 2e-3);
    assertEquals(List.of(), trace.flaws());
  }

  @Test
  void anyDamageAndAnyMappingGiveATraceOrASentence() throws IOException {
    var random = new Random(14);
    List<String> files = files();
    int read = 0;
    for (int run = 0; run < FUZZ_RUNS; run++) {
      String text = damaged(files.get(run % files.size()), random);
      Path file = Files.writeString(folder.resolve("fuzz.csv"), text);
      TraceMapping mapping = run % 2 == 0 ? TraceMapping.NONE : mapping(random);
      try {
        TracePreview.Outcome outcome = TracePreview.of(file).tryOut(mapping);
        if (outcome.fault().isPresent()) {
          throw outcome.fault().get();
        }
        assertFalse(outcome.summary().contains("NaN"), run + ": " + outcome.summary());
        read++;
      } catch (TraceException fault) {
        String message = fault.getMessage();
        assertTrue(
            message.endsWith(".") && !message.matches(".*(Exception|null).*"),
            run + ": " + message);
        fault.remedies().forEach(remedy -> assertFalse(MappingText.of(remedy).isEmpty()));
      }
    }
    assertTrue(
        read > FUZZ_RUNS / 10 && read < FUZZ_RUNS * 9 / 10, "Both outcomes are met: " + read);
  }

  /** Half of the damage is near the heading, where most of the rules apply. */
  private static String damaged(String whole, Random random) {
    var text = new StringBuilder(whole);
    for (int change = random.nextInt(4); change > 0; change--) {
      int at = random.nextInt(random.nextBoolean() ? 160 : text.length());
      text.replace(at, at + random.nextInt(6), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    return random.nextInt(8) == 0 ? text.substring(0, random.nextInt(300)) : text.toString();
  }

  private static TraceMapping mapping(Random random) {
    TraceMapping mapping = TraceMapping.NONE;
    for (MappedSignal signal : MappedSignal.values()) {
      if (random.nextInt(4) == 0) {
        Dimension dimension = signal.dimensions().get(random.nextInt(signal.dimensions().size()));
        ColumnMapping column =
            ColumnMapping.of(new ColumnReference.Numbered(1 + random.nextInt(4)))
                .withScale(new Quantity(Math.pow(10, random.nextInt(9) - 6), dimension));
        mapping =
            mapping.with(
                signal,
                random.nextInt(4) == 0
                    ? column.withModulo(new Quantity(360, Dimension.NONE))
                    : column);
      }
    }
    if (!mapping.columns().containsKey(MappedSignal.TIME) && random.nextBoolean()) {
      mapping = mapping.withPeriod(0.004);
    }
    return random.nextBoolean()
        ? mapping
        : mapping.withFrom(random.nextDouble()).withTo(1 + random.nextDouble());
  }
}
