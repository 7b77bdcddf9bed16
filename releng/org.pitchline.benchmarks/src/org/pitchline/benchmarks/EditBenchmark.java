package org.pitchline.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.layout.Machine;

/** Edits in a file of ten axes. */
@State(Scope.Thread)
public class EditBenchmark {
  private static final int AXES = 10;

  private final List<String> texts =
      IntStream.range(10, 90).mapToObj(payload -> Specs.axes(AXES, payload)).toList();
  private final Analyzer analyzer = new Analyzer();

  private int edits;

  private String edited() {
    return texts.get(edits++ % texts.size());
  }

  /** The usual edit: another mass in one axis. */
  @Benchmark
  public Machine oneAxis() {
    return Specs.layOut(
        analyzer, texts.get(0).replace("mass 105 kg", "mass " + (110 + edits++ % 80) + " kg"));
  }

  /** The worst edit: another value for a name that every axis uses. */
  @Benchmark
  public Machine everyAxis() {
    return Specs.layOut(analyzer, edited());
  }
}
