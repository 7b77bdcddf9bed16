package org.pitchline.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.layout.Machine;

/** From text to layout for an axis whose rack, gearbox and motor are all {@code auto}. */
@State(Scope.Thread)
public class SelectBenchmark {
  private final Analyzer analyzer = new Analyzer();
  private int edits;

  @Benchmark
  public Machine allAuto() {
    return Specs.layOut(analyzer, Specs.ALL_AUTO.replace("300 kg", 250 + edits++ % 100 + " kg"));
  }
}
