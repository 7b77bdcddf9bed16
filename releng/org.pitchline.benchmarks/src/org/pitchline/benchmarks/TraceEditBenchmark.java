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

/** An edit beside a trace that has been read, with every part on {@code auto}. */
@State(Scope.Thread)
public class TraceEditBenchmark {
  @Param({"10000", "1000000"})
  public int rows;

  private final Analyzer analyzer = new Analyzer();
  private Path trace;
  private String text;
  private int edits;

  @Setup
  public void write() throws IOException {
    trace = Files.createTempFile("trace", ".csv");
    text = Specs.trace(trace, rows, "rack auto  gearbox auto  motor auto");
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(trace);
  }

  @Benchmark
  public Machine besideTrace() {
    return Specs.layOut(analyzer, Specs.withMass(text, edits++));
  }
}
