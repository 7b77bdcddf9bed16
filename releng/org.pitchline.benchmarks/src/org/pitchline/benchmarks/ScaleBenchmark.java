package org.pitchline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.layout.Machine;

/** From text to layout, with a number of axes, pieces or trace rows and with ten times as many. */
@State(Scope.Thread)
public class ScaleBenchmark {
  /** What grows, and its smaller count. */
  public enum Growth {
    AXES(100),
    PIECES(900),
    ROWS(100_000);

    private final int count;

    Growth(int count) {
      this.count = count;
    }

    int count() {
      return count;
    }
  }

  @Param public Growth growth;

  @Param({"1", "10"})
  public int factor;

  private Path trace;
  private String text;

  @Setup
  public void write() throws IOException {
    int count = growth.count() * factor;
    trace = Files.createTempFile("trace", ".csv");
    text =
        switch (growth) {
          case AXES -> Specs.axes(count, 45);
          case PIECES -> Specs.rack(count * 992 / 1000);
          case ROWS -> Specs.trace(trace, count, "rack Kamo.CRA1610A");
        };
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(trace);
  }

  /** A new analyser has read no trace yet. */
  @Benchmark
  public Machine size() {
    return Specs.layOut(new Analyzer(), text);
  }
}
