package org.pitchline.benchmarks;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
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
import org.pitchline.diagram.LayoutViewer;
import org.pitchline.diagram.commands.Gesture;
import org.pitchline.diagram.commands.LayoutHost;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.Target;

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
  private Image image;
  private GC graphics;
  private long paints;

  @Setup
  public void open() {
    var analyzer = new Analyzer();
    display = new Display();
    var shell = new Shell(display);
    shell.setLayout(new FillLayout());
    shell.setSize(1400, 800);
    var viewer = new LayoutViewer(shell, new NoEditor());
    image = new Image(display, 1400, 800);
    graphics = new GC(image);
    shell.open();
    settle();
    viewer.setMachine(
        Specs.layOut(
            analyzer,
            subject == Subject.RACK ? Specs.rack(100) : Specs.largestRing(analyzer.catalog())));
    settle();
    control = ((CTabFolder) viewer.control()).getSelection().getControl();
    control.addListener(SWT.Paint, event -> paints++);
    for (int step = 0; step < steps; step++) {
      viewer.zoomIn();
    }
    settle();
  }

  @TearDown
  public void close() {
    graphics.dispose();
    image.dispose();
    display.dispose();
  }

  /** GTK paints a window only at its next frame, so this has it paint into an image at once. */
  @Benchmark
  public void repaint() {
    long before = paints;
    control.print(graphics);
    if (paints == before) {
      throw new IllegalStateException("Nothing was painted");
    }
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
    public void offerParts(String axis, Consumer<List<LayoutHost.PartOffer>> menu) {
      menu.accept(List.of());
    }
  }
}
