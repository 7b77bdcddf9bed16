package org.pitchline.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands Open File and Open Folder. */
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<Path> choice =
        "org.pitchline.ui.openFolder".equals(event.getCommand().getId())
            ? FileDialogs.folder(window.getShell())
            : FileDialogs.open(window.getShell());
    choice.ifPresent(path -> FileOpener.show(window.getActivePage(), path));
    return null;
  }
}
