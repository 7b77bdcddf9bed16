package org.pitchline.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens any file or folder on disk, with no project to set up. */
public final class FileOpener {
  /** The id of the editor for specifications in {@code plugin.xml}. */
  public static final String EDITOR_ID = "org.pitchline.ui.editor";

  private FileOpener() {}

  /** Shows a file or a folder, or tells the user why it cannot be shown. */
  public static Optional<ITextEditor> show(IWorkbenchPage page, Path path) {
    if (Files.isDirectory(path)) {
      FilesView.show(page, path);
      return Folders.specs(path).stream().findFirst().flatMap(spec -> show(page, spec));
    }
    try {
      return Optional.of(open(page, path));
    } catch (CoreException e) {
      MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Not Opened", e.getMessage());
      return Optional.empty();
    }
  }

  /** Opens a specification in its editor, and any other file, such as a trace, as plain text. */
  public static ITextEditor open(IWorkbenchPage page, Path file) throws CoreException {
    if (!Files.isReadable(file)) {
      String cause = Files.exists(file) ? " may not be read." : " does not exist.";
      throw new CoreException(Status.error(file + cause));
    }
    boolean spec = Folders.isSpec(file);
    IEditorPart editor =
        IDE.openEditor(
            page,
            new DiskInput(LinkedFiles.of(file)),
            spec ? EDITOR_ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    if (!(editor instanceof ITextEditor text)) {
      throw new CoreException(Status.error(file + " could not be opened as text."));
    }
    if (spec) {
      RecentFiles.add(file);
    }
    return text;
  }

  /** A file whose tab tells where it is on disk, and not where it is linked in. */
  private static final class DiskInput extends FileEditorInput {
    DiskInput(IFile file) {
      super(file);
    }

    @Override
    public String getToolTipText() {
      return getPath().toOSString();
    }
  }
}
