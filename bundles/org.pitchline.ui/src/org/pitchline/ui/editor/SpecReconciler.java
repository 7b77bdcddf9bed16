package org.pitchline.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;

/** Renews an editor's folds and inline verdicts after each analysis. It needs no thread. */
public final class SpecReconciler implements IReconciler, ITextInputListener {
  private static final int SETTLING_MS = 100;

  private final Runnable listener = this::update;
  private Optional<LiveSpec> spec = Optional.empty();
  private ITextViewer viewer;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    viewer.addTextInputListener(this);
    // The verdicts are laid out for the editor's width.
    StyledText text = viewer.getTextWidget();
    text.addListener(SWT.Resize, event -> event.display.timerExec(SETTLING_MS, listener));
    follow(viewer.getDocument());
  }

  @Override
  public void uninstall() {
    viewer.removeTextInputListener(this);
    follow(null);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
    follow(null);
  }

  @Override
  public void inputDocumentChanged(IDocument before, IDocument after) {
    follow(after);
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void follow(IDocument document) {
    spec.ifPresent(old -> old.removeListener(listener));
    spec = OpenSpecs.of(document);
    if (spec.isPresent()) {
      spec.get().addListener(listener);
      // The analysis may be there already; folding is switched on only after this call.
      viewer.getTextWidget().getDisplay().asyncExec(listener);
    }
  }

  private void update() {
    spec.flatMap(LiveSpec::upToDate)
        .ifPresent(
            snapshot -> {
              if (viewer instanceof ProjectionViewer source && source.isProjectionMode()) {
                FoldAnnotations.update(source.getProjectionAnnotationModel(), snapshot);
                source.updateCodeMinings();
              }
            });
  }
}
