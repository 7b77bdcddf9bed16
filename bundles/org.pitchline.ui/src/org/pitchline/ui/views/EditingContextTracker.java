package org.pitchline.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;

/**
 * Follows the specification that was edited last in a page, its caret and its analysis. Looking at
 * a trace or any other file does not make it let go.
 */
final class EditingContextTracker implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Consumer<Optional<EditingContext>> listener;
  private final Runnable analysed = this::update;
  private final ISelectionChangedListener moved = event -> update();
  private Optional<EditingContext> cursor = Optional.empty();
  private IPostSelectionProvider caret;

  EditingContextTracker(IWorkbenchPage page, Consumer<Optional<EditingContext>> listener) {
    this.page = page;
    this.listener = listener;
  }

  void start() {
    page.addPartListener(this);
    followActiveEditor();
    update();
  }

  void stop() {
    page.removePartListener(this);
    release();
  }

  Optional<EditingContext> cursor() {
    return cursor;
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    followActiveEditor();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    followActiveEditor();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    followActiveEditor();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (cursor.isPresent() && cursor.get().editor() == part.getPart(false)) {
      release();
      update();
    }
  }

  private void followActiveEditor() {
    IEditorPart active = page.getActiveEditor();
    Optional<LiveSpec> spec = OpenSpecs.of(active);
    if (spec.isEmpty()
        || cursor.filter(now -> now.editor() == active && now.spec() == spec.get()).isPresent()) {
      return;
    }
    release();
    ITextEditor editor = (ITextEditor) active;
    cursor = Optional.of(new EditingContext(editor, spec.get(), Optional.empty()));
    caret = (IPostSelectionProvider) editor.getSelectionProvider();
    caret.addPostSelectionChangedListener(moved);
    spec.get().addListener(analysed);
    update();
  }

  private void release() {
    if (cursor.isPresent()) {
      caret.removePostSelectionChangedListener(moved);
      cursor.get().spec().removeListener(analysed);
    }
    cursor = Optional.empty();
    caret = null;
  }

  private void update() {
    cursor = cursor.map(old -> new EditingContext(old.editor(), old.spec(), axis(old)));
    listener.accept(cursor);
  }

  private static Optional<String> axis(EditingContext old) {
    Optional<Analysis> analysis = old.spec().upToDate().map(snapshot -> snapshot.analysis());
    if (analysis.isEmpty() || !analysis.get().parsed() && old.axis().isPresent()) {
      return old.axis();
    }
    List<AnalyzedAxis> axes = analysis.get().axes();
    return analysis
        .get()
        .axisAt(old.selection().getOffset())
        .or(() -> old.axis().flatMap(analysis.get()::axis))
        .or(() -> axes.stream().findFirst())
        .map(AnalyzedAxis::name);
  }
}
