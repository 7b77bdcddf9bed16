package org.pitchline.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.layout.Machine;

/** From text to layout for an axis whose rack, gearbox and motor are all {@code auto}. */
@State(Scope.Thread)
public class SelectBenchmark {
  /** How many times as many parts as the vendors' catalogue has. */
  @Param({"1", "10"})
  public int factor;

  private Analyzer analyzer;
  private int edits;

  @Setup
  public void fillCatalogue() {
    analyzer = new Analyzer(new EnlargedCatalog(factor));
  }

  @Benchmark
  public Machine allAuto() {
    return Specs.layOut(analyzer, Specs.withMass(Specs.ALL_AUTO, edits++));
  }
}
