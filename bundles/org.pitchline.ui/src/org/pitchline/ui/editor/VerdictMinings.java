package org.pitchline.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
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
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.axes.InlineVerdict;
import org.pitchline.dsl.source.Region;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.WorkbenchLanguage;
import org.pitchline.ui.style.ThemeColor;

/** Writes each axis's verdict at the end of its first line. */
public final class VerdictMinings extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    return OpenSpecs.of(viewer.getDocument())
        .map(spec -> CompletableFuture.<List<? extends ICodeMining>>supplyAsync(() -> of(spec)))
        .orElseGet(() -> CompletableFuture.completedFuture(List.of()));
  }

  private List<ICodeMining> of(LiveSpec spec) {
    Analysis analysis = spec.now().analysis();
    Map<Region, ThemeColor> hues = new HashMap<>();
    analysis.axes().forEach(axis -> hues.put(axis.nameRegion(), ThemeColor.of(axis.status())));
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (InlineVerdict verdict : WorkbenchLanguage.services().verdicts(analysis)) {
        minings.add(
            new Mining(
                spec.document(),
                verdict,
                hues.getOrDefault(verdict.region(), ThemeColor.FAINT),
                this));
      }
    } catch (BadLocationException typedOverMeanwhile) {
      return List.of();
    }
    return minings;
  }

  /** One verdict, in the colour of its outcome. */
  private static final class Mining extends LineEndCodeMining {
    private final ThemeColor hue;

    Mining(IDocument document, InlineVerdict verdict, ThemeColor hue, ICodeMiningProvider provider)
        throws BadLocationException {
      super(document, document.getLineOfOffset(verdict.region().offset()), provider);
      this.hue = hue;
      setLabel("  " + verdict.text());
    }

    @Override
    public Point draw(GC gc, StyledText widget, Color color, int x, int y) {
      gc.setForeground(hue.color());
      return super.draw(gc, widget, hue.color(), x, y);
    }
  }
}
