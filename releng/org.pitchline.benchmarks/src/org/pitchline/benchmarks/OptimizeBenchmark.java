package org.pitchline.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.ide.headroom.Goal;
import org.pitchline.dsl.ide.headroom.Headroom;
import org.pitchline.dsl.ide.headroom.HeadroomFinder;

/** From text to the edits that give four different moves their shortest cycle. */
@State(Scope.Thread)
public class OptimizeBenchmark {
  private static final String FOUR_MOVES =
      """
      linear axis x {
        mass 300 kg  friction 0.01  force 100 N
        duty {
          move 3 m { speed 0.5 m/s  accel 0.4 s  payload 40 kg }  dwell 1 s
          move 1.2 m { speed 0.5 m/s  accel 1 m/s^2  payload 20 kg }  dwell 0.5 s
          move -0.4 m { time 2 s  law modified_sine }  dwell 0.5 s
          move -3.8 m { speed 0.5 m/s  accel 1 m/s^2  jerk 30 m/s^3 }  dwell 1 s
        }
        rack Kamo.CRA2010A  gearbox Apex.AF060 { ratio 6 }  motor Mitsubishi.HG-SR51
      }
      """;

  private final Analyzer analyzer = new Analyzer();
  private int edits;

  @Benchmark
  public Headroom fourMoves() {
    Analysis analysis = analyzer.analyze(Specs.FILE, Specs.withMass(FOUR_MOVES, edits++));
    Headroom headroom = new HeadroomFinder(analysis, "x", () -> false).find(Goal.CYCLE);
    if (headroom.edits().isEmpty()) {
      throw new IllegalStateException(headroom.explanation().toString());
    }
    return headroom;
  }
}
