package org.pitchline.benchmarks;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;
import org.pitchline.benchmarks.RepaintBenchmark.Subject;
import org.pitchline.benchmarks.ScaleBenchmark.Growth;
import org.pitchline.core.quantity.Numbers;

/** Measures each speed target from the checkout's root, and prints a Markdown table. */
public final class Targets {
  private static final List<String> PARTS =
      List.of("start", "edit", "select", "trace", "optimize", "scale", "repaint", "window");
  private static final int STARTS = 21;
  private static final int OPENINGS = 7;
  private static final int KEYS = 41;
  private static final double FRAME = 16;
  private static final double MEDIAN = 50;

  private Targets() {}

  /** Takes the names of the parts to run; with none, it runs them all. */
  public static void main(String[] arguments)
      throws AWTException, IOException, InterruptedException, RunnerException {
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores.%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    System.out.println("| What | Measured | Target | Met |\n|---|---|---|---|");
    for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
      switch (part) {
        case "start" -> start();
        case "edit" -> edit();
        case "select" -> select();
        case "trace" -> trace();
        case "optimize" -> optimize();
        case "window" -> window();
        case "scale" -> scale();
        case "repaint" -> repaint();
        default -> System.err.println(part + " is not one of " + PARTS);
      }
    }
  }

  private static Program emptyJava() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Program(
        List.of(
            java, "-cp", "releng/org.pitchline.benchmarks/target/classes", Empty.class.getName()),
        Map.of());
  }

  private static void start() throws IOException, InterruptedException {
    Program empty = emptyJava();
    var check = new Program(List.of("./pitchline", "check", "examples/gantry.axis"), Map.of());
    check.millis();
    double[] empties = new double[STARTS];
    double[] checks = new double[STARTS];
    for (int run = 0; run < STARTS; run++) {
      empties[run] = empty.millis();
      checks[run] = check.millis();
    }
    ratio(
        "`check examples/gantry.axis` over an empty Java program",
        median(checks),
        median(empties),
        "ms",
        10);
    limit("Its peak resident memory", check.megabytes(), "MB", 200);
  }

  private static void edit() throws RunnerException {

    edit("oneAxis", "one of 10 axes");
    edit("everyAxis", "all 10 axes");
  }

  private static void edit(String method, String reach) throws RunnerException {
    Statistics edit = times(run(jmh(EditBenchmark.class, method, 30, 5)).get(0));
    limit(
        "An edit that changes " + reach + ", 95th percentile", edit.getPercentile(95), "ms", FRAME);
  }

  private static void select() throws RunnerException {
    List<RunResult> runs = run(jmh(SelectBenchmark.class, "allAuto", 12, 4));
    double usual = times(runs.get(0)).getPercentile(95);
    limit("Rack, gearbox and motor all `auto`, 95th percentile", usual, "ms", FRAME);
    limit(
        "The same with ten times the parts",
        times(runs.get(1)).getPercentile(95),
        "ms",
        10 * FRAME);
  }

  private static void trace() throws RunnerException {
    List<RunResult> runs = run(jmh(TraceEditBenchmark.class, "besideTrace", 12, 4));
    ratio(
        "An edit beside a trace of 1 000 000 over 10 000 rows, all `auto`",
        times(runs.get(1)).getPercentile(MEDIAN),
        times(runs.get(0)).getPercentile(MEDIAN),
        "ms",
        3);
  }

  private static void optimize() throws RunnerException {
    Statistics search = times(run(jmh(OptimizeBenchmark.class, "fourMoves", 12, 5)).get(0));
    limit(
        "`optimize` of four moves with rack, gearbox and motor",
        search.getPercentile(MEDIAN),
        "ms",
        200);
  }

  private static void window() throws AWTException, IOException, InterruptedException {
    var workbench =
        new Workbench(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark"));
    workbench.openAndQuit();
    double[] empties = new double[OPENINGS];
    double[] openings = new double[OPENINGS];
    for (int run = 0; run < OPENINGS; run++) {
      empties[run] = emptyJava().millis();
      openings[run] = workbench.openAndQuit();
    }
    ratio(
        "The workbench's first verdict over an empty Java program",
        median(openings),
        median(empties),
        "ms",
        30);
    limit("From a key to the painted verdict", median(workbench.type(KEYS)), "ms", 50);
  }

  private static void scale() throws RunnerException, IOException, InterruptedException {
    for (Growth growth : Growth.values()) {
      List<RunResult> runs =
          run(
              jmh(ScaleBenchmark.class, "size", growth == Growth.AXES ? 15 : 7, 3)
                  .param("growth", growth.name())
                  .addProfiler(GCProfiler.class));
      String what =
          Numbers.format(growth.count() * 10)
              + " over "
              + Numbers.format(growth.count())
              + " "
              + growth.name().toLowerCase(Locale.ROOT);
      ratio(
          what + ": time",
          times(runs.get(1)).getPercentile(MEDIAN),
          times(runs.get(0)).getPercentile(MEDIAN),
          "ms",
          10);
      ratio(what + ": memory allocated", allocated(runs.get(1)), allocated(runs.get(0)), "MB", 10);
    }
    Path spec = Files.writeString(Files.createTempFile("many", ".axis"), Specs.axes(2000, 45));
    String what = "`check` of 2000 axes in a 512 MB heap";
    try {
      var check =
          new Program(
              List.of("./pitchline", "check", spec.toString()),
              Map.of("PITCHLINE_JAVA_OPTIONS", "-Xmx512m"));
      row(what, figure(check.millis() / 1000, "s"), "it ends", true);
    } catch (IOException failure) {
      row(what, "fails", "it ends", false);
    } finally {
      Files.delete(spec);
    }
  }

  private static void repaint() throws RunnerException {
    for (Subject subject : Subject.values()) {
      List<RunResult> zooms =
          run(jmh(RepaintBenchmark.class, "repaint", 1, 1).param("subject", subject.name()));
      double slowest =
          zooms.stream().mapToDouble(zoom -> times(zoom).getPercentile(MEDIAN)).max().orElseThrow();
      limit(
          "Repaint of "
              + (subject == Subject.RACK ? "a 100 m rack" : "the largest ring")
              + ", at its slowest zoom",
          slowest,
          "ms",
          FRAME);
    }
  }

  /** One fork that warms up and then samples, each for some seconds. */
  private static ChainedOptionsBuilder jmh(
      Class<?> benchmark, String method, int warming, int sampling) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method)
        .mode(Mode.SampleTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(1)
        .jvmArgs("-Xms1g", "-Xmx1g", "-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true")
        .warmupIterations(1)
        .warmupTime(TimeValue.seconds(warming))
        .measurementIterations(1)
        .measurementTime(TimeValue.seconds(sampling))
        .shouldFailOnError(true)
        .output("releng/org.pitchline.benchmarks/target/" + method + ".log");
  }

  private static List<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
    return List.copyOf(new Runner(options.build()).run());
  }

  private static Statistics times(RunResult run) {
    return run.getPrimaryResult().getStatistics();
  }

  private static double allocated(RunResult run) {
    return run.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void ratio(String what, double value, double base, String unit, double most) {
    String measured =
        figure(value / base, "×")
            + " ("
            + figure(value, unit)
            + " over "
            + figure(base, unit)
            + ")";
    row(what, measured, "≤ " + figure(most, "×"), value / base <= most);
  }

  private static void limit(String what, double value, String unit, double most) {
    row(what, figure(value, unit), "≤ " + figure(most, unit), value <= most);
  }

  private static String figure(double value, String unit) {
    return Numbers.format(value, 3) + " " + unit;
  }

  private static void row(String what, String measured, String target, boolean met) {
    System.out.println(
        "| " + String.join(" | ", what, measured, target, met ? "yes" : "**no**") + " |");
  }
}
