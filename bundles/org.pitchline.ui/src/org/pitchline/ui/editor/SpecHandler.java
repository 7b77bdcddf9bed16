package org.pitchline.ui.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.ui.live.DocumentEdits;
import org.pitchline.ui.live.LiveSpec;
import org.pitchline.ui.live.OpenSpecs;

/** A command that changes the specification in the active editor, or says why it cannot. */
public abstract class SpecHandler extends AbstractHandler {
  protected abstract void change(ITextEditor editor, LiveSpec spec, ITextSelection selection)
      throws Refusal;

  @Override
  public Object execute(ExecutionEvent event) {
    IEditorPart part = HandlerUtil.getActiveEditor(event);
    Optional<LiveSpec> spec = OpenSpecs.of(part);
    if (spec.isPresent() && part instanceof ITextEditor editor) {
      try {
        DocumentEdits.requireWritable(editor);
        change(editor, spec.get(), (ITextSelection) editor.getSelectionProvider().getSelection());
      } catch (Refusal refusal) {
        refuse(editor, refusal.getMessage());
      }
    }
    return null;
  }

  protected static void refuse(ITextEditor editor, String reason) {
    MessageDialog.openInformation(editor.getSite().getShell(), "Nothing Changed", reason);
  }
}
