package org.pitchline.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The system's file dialogs, started in the folder where the user is working. */
public final class FileDialogs {
  private FileDialogs() {}

  public static Optional<Path> open(Shell shell) {
    return open(shell, "Open File", "Axis specifications", "*.axis");
  }

  public static Optional<Path> trace(Shell shell) {
    return open(shell, "Choose a Trace", "Tables", "*.csv;*.CSV;*.tsv;*.txt;*.TXT;*.log;*.dat");
  }

  private static Optional<Path> open(Shell shell, String title, String kind, String patterns) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(workingFolder().toString());
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> folder(Shell shell) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText("Choose a Folder");
    dialog.setFilterPath(workingFolder().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks where to write a file. A name typed without the suggestion's extension is given it. */
  public static Optional<Path> save(Shell shell, String title, String suggestion) {
    String extension = suggestion.substring(Math.max(0, suggestion.lastIndexOf('.')));
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterPath(workingFolder().toString());
    dialog.setFilterExtensions(new String[] {"*" + extension});
    dialog.setFileName(suggestion);
    String name = dialog.open();
    if (name == null || hasExtension(name, extension)) {
      return Optional.ofNullable(name).map(Path::of);
    }
    Path file = Path.of(name + extension);
    boolean agreed =
        !Files.exists(file)
            || MessageDialog.openQuestion(shell, title, file + " exists. Replace it?");
    return agreed ? Optional.of(file) : Optional.empty();
  }

  /**
   * The folder of the file being edited, else the open folder, else that of the last file, else the
   * user's home; never the workbench's own folder, where the examples are.
   */
  public static Path workingFolder() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return Optional.ofNullable(page.getActiveEditor())
        .flatMap(editor -> LinkedFiles.pathOf(editor.getEditorInput()))
        .filter(FileDialogs::isTheUsers)
        .map(Path::getParent)
        .or(() -> FilesView.shownFolder(page))
        .or(
            () ->
                RecentFiles.list().stream()
                    .filter(FileDialogs::isTheUsers)
                    .findFirst()
                    .map(Path::getParent))
        .orElse(Path.of(System.getProperty("user.home")));
  }

  /** The folder in which the workbench may keep files of its own. */
  public static Path stateFolder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(FileDialogs.class)).toPath();
  }

  /** Whether a file is the user's own, and not the copy of an example. */
  public static boolean isTheUsers(Path file) {
    return !file.startsWith(stateFolder());
  }

  private static boolean hasExtension(String name, String extension) {
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }
}
