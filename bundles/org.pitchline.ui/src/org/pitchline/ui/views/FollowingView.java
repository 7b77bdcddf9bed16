package org.pitchline.ui.views;

import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.part.ViewPart;

/**
 * A view of the specification that the user is working on. While it has the focus, Undo and Redo go
 * to that editor; with nothing to show, it says why.
 */
public abstract class FollowingView extends ViewPart {
  private static final IUndoContext NO_HISTORY = new UndoContext();

  private final StackLayout pages = new StackLayout();
  private EditingContextTracker tracker;
  private Control content;
  private Label reason;
  private UndoActionHandler undo;
  private RedoActionHandler redo;

  /** Creates what the view shows when it has something to show. */
  protected abstract Control createContent(Composite parent);

  /** Called on each move of the caret and after each analysis, so it should skip needless work. */
  protected abstract void show(EditingContext cursor);

  /** Called when no specification is open; lets go of what was shown. */
  protected abstract void showNothing();

  @Override
  public final void createPartControl(Composite parent) {
    Composite stack = new Composite(parent, SWT.NONE);
    stack.setLayout(pages);
    Composite blank = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(24, 12).applyTo(blank);
    reason = new Label(blank, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(reason);
    content = createContent(stack);
    showContent();

    undo = new UndoActionHandler(getSite(), NO_HISTORY);
    redo = new RedoActionHandler(getSite(), NO_HISTORY);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    tracker = new EditingContextTracker(getSite().getPage(), this::follow);
    tracker.start();
  }

  @Override
  public void setFocus() {
    pages.topControl.setFocus();
  }

  @Override
  public void dispose() {
    if (tracker != null) {
      tracker.stop();
      undo.dispose();
      redo.dispose();
    }
    super.dispose();
  }

  /** Where the user is working, if a specification is open. */
  protected final Optional<EditingContext> cursor() {
    return tracker.cursor();
  }

  /** Brings the content to the front. */
  protected final void showContent() {
    raise(content);
  }

  /** Shows a sentence in place of the content. */
  protected final void showReason(String sentence) {
    reason.setText(LegacyActionTools.escapeMnemonics(sentence));
    reason.requestLayout();
    raise(reason.getParent());
  }

  private void follow(Optional<EditingContext> cursor) {
    IUndoContext history =
        cursor
            .map(now -> DocumentUndoManagerRegistry.getDocumentUndoManager(now.spec().document()))
            .map(IDocumentUndoManager::getUndoContext)
            .orElse(NO_HISTORY);
    undo.setContext(history);
    redo.setContext(history);
    if (!content.isDisposed()) {
      cursor.ifPresentOrElse(this::show, this::showNothing);
    }
  }

  private void raise(Control page) {
    if (pages.topControl != page) {
      pages.topControl = page;
      page.getParent().layout();
    }
  }
}
