package org.pitchline.app;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.SaveAs;

/** Save As with the system's file dialog, in place of the platform's tree of projects. */
public final class SaveAsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      Shell shell = editor.getSite().getShell();
      Optional<Path> target = FileDialogs.save(shell, "Save As", editor.getTitle());
      try {
        if (target.isPresent()) {
          SaveAs.save(editor, target.get());
        }
      } catch (CoreException e) {
        MessageDialog.openError(shell, "Not Saved", e.getMessage());
      }
    }
    return null;
  }
}
