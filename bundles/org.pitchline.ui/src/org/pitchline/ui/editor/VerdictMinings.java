package org.pitchline.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.SpecSnapshot;
import org.pitchline.ui.style.ThemeColor;

/** Writes each axis's verdict at the end of its first line, and of the next if it needs them. */
public final class VerdictMinings extends AbstractCodeMiningProvider {
  /** Characters left free on the right, where a scroll bar may lie over the text. */
  private static final int MARGIN = 2;

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    LiveSpec spec = OpenSpecs.of(viewer.getDocument()).orElse(null);
    if (spec == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    var minings = new CompletableFuture<List<? extends ICodeMining>>();
    PlatformUI.getWorkbench()
        .getDisplay()
        .execute(() -> spec.whenUpToDate(snapshot -> minings.complete(of(snapshot, viewer))));
    return minings;
  }

  private List<ICodeMining> of(SpecSnapshot snapshot, ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    if (widget == null || widget.isDisposed()) {
      return List.of();
    }
    Map<Region, AnalyzedAxis> axes = new HashMap<>();
    snapshot.analysis().axes().forEach(axis -> axes.put(axis.nameRegion(), axis));
    SourceText source = snapshot.analysis().source();
    VerdictFlow flow = flowIn(widget);
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (InlineVerdict verdict : snapshot.markup().verdicts()) {
        AnalyzedAxis axis = axes.get(verdict.region());
        ThemeColor colour = axis == null ? ThemeColor.FAINT : ThemeColor.of(axis.status());
        int first = source.line(verdict.region().offset());
        int last = axis == null ? first : source.line(axis.region().end());
        List<String> labels = flow.beside(lines(source, first, last), verdict.text());
        for (int i = 0; i < labels.size(); i++) {
          if (!labels.get(i).isEmpty()) {
            // A document counts its lines from 0, and a source from 1.
            int line = first - 1 + i;
            minings.add(new Mining(viewer.getDocument(), line, labels.get(i), colour, this));
          }
        }
      }
    } catch (BadLocationException anotherText) {
      return List.of();
    }
    return minings;
  }

  private static List<String> lines(SourceText source, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(line -> source.text(source.lineRegion(line)))
        .toList();
  }

  /** Counts in characters of the fixed-width font, since measuring each line would be slow. */
  private static VerdictFlow flowIn(StyledText widget) {
    GC gc = new GC(widget);
    int columns = widget.getClientArea().width / gc.stringExtent("0").x - MARGIN;
    gc.dispose();
    return new VerdictFlow(
        columns > 0 ? columns : Integer.MAX_VALUE,
        text -> text.codePoints().map(each -> Character.isIdeographic(each) ? 2 : 1).sum());
  }

  /** A verdict or a piece of one, in the colour of its outcome. */
  private static final class Mining extends LineEndCodeMining {
    private final ThemeColor colour;

    Mining(
        IDocument document, int line, String label, ThemeColor colour, ICodeMiningProvider provider)
        throws BadLocationException {
      super(document, line, provider);
      this.colour = colour;
      setLabel(label);
    }

    @Override
    public Point draw(GC gc, StyledText widget, Color color, int x, int y) {
      gc.setForeground(colour.color());
      return super.draw(gc, widget, colour.color(), x, y);
    }
  }
}
