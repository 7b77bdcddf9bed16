package org.pitchline.benchmarks;

import java.util.List;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.pitchline.diagram.Gesture;
import org.pitchline.diagram.LayoutHost;
import org.pitchline.diagram.LayoutViewer;
import org.pitchline.diagram.Target;
import org.pitchline.dsl.analysis.Analyzer;

/** A full repaint of the layout viewer, in a window of 1400 × 800 pixels. */
@State(Scope.Thread)
public class RepaintBenchmark {
  /** What is drawn. */
  public enum Subject {
    RACK,
    RING
  }

  @Param public Subject subject;

  /** Steps of zoom from the whole axis, towards its teeth. */
  @Param({"0", "3", "6", "9", "12", "15", "24"})
  public int steps;

  private Display display;
  private Control control;

  @Setup
  public void open() {
    var analyzer = new Analyzer();
    display = new Display();
    var shell = new Shell(display);
    shell.setLayout(new FillLayout());
    shell.setSize(1400, 800);
    var viewer = new LayoutViewer(shell, new NoEditor());
    control = viewer.control();
    shell.open();
    settle();
    viewer.setMachine(
        Specs.layOut(
            analyzer,
            subject == Subject.RACK ? Specs.rack(100) : Specs.largestRing(analyzer.catalog())));
    settle();
    for (int step = 0; step < steps; step++) {
      viewer.zoomIn();
    }
    settle();
  }

  @TearDown
  public void close() {
    display.dispose();
  }

  @Benchmark
  public void repaint() {
    control.redraw(0, 0, control.getSize().x, control.getSize().y, true);
    control.update();
  }

  private void settle() {
    while (display.readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  /** A host that takes no edits. */
  private static final class NoEditor implements LayoutHost {
    @Override
    public void selected(Target target) {}

    @Override
    public boolean perform(Gesture gesture) {
      return false;
    }

    @Override
    public void undo() {}

    @Override
    public void redo() {}

    @Override
    public List<Double> pieceSizes(String axis) {
      return List.of();
    }

    @Override
    public List<LayoutHost.PartChoice> parts(String axis) {
      return List.of();
    }
  }
}
