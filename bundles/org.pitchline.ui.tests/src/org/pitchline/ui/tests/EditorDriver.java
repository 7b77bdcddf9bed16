package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.live.ProblemMarkers;

/** An open specification, as a test works on it. */
record EditorDriver(ITextEditor part, LiveSpec spec) {
  EditorDriver(IEditorPart part) {
    this((ITextEditor) part, OpenSpecs.of(part).orElseThrow());
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) part.getAdapter(ITextViewer.class);
  }

  String text() {
    return spec.document().get();
  }

  int offsetOf(String words) {
    assertTrue(text().contains(words), () -> words + " is not in " + text());
    return text().indexOf(words);
  }

  String selected() {
    return ((ITextSelection) part.getSelectionProvider().getSelection()).getText();
  }

  /** Puts the caret one character into the first occurrence of some words. */
  EditorDriver caretIn(String words) {
    part.selectAndReveal(offsetOf(words) + 1, 0);
    return this;
  }

  /** Types over the first occurrence of some words, and waits for the analysis. */
  EditorDriver type(String words, String replacement) {
    viewer().getTextWidget().replaceTextRange(offsetOf(words), words.length(), replacement);
    return analysed();
  }

  EditorDriver analysed() {
    Ui.await("the analysis", () -> spec.upToDate().isPresent());
    return this;
  }

  List<IMarker> markers() {
    try {
      return List.of(spec.file().findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      return fail(e);
    }
  }

  /** The codes of the errors. */
  List<String> errors() {
    return markers().stream()
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(marker -> marker.getAttribute(ProblemMarkers.CODE, ""))
        .sorted()
        .toList();
  }

  <T extends Annotation> List<T> annotations(Class<T> type) {
    List<T> found = new ArrayList<>();
    viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (type.isInstance(annotation) && !annotation.isMarkedDeleted()) {
                found.add(type.cast(annotation));
              }
            });
    return found;
  }
}
