package org.pitchline.ui.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.pitchline.ui.files.FileDialogs;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.style.Icon;

/** Asks for a handful of figures, writes a commented specification, and opens it. */
public final class NewAxisWizard extends Wizard implements INewWizard {
  private final NewAxisPage page;

  /** Called by the platform, for File &gt; New in an IDE. */
  public NewAxisWizard() {
    this(AxisTemplate.LINEAR);
  }

  /** A wizard that starts on one kind of axis. */
  public NewAxisWizard(AxisTemplate template) {
    page = new NewAxisPage(template, FileDialogs.workingFolder());
    setWindowTitle("New Axis");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    addPage(page);
  }

  /** Runs the wizard in a dialog. */
  public static void open(Shell parent, AxisTemplate template) {
    new WizardDialog(parent, new NewAxisWizard(template)).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // The folder comes from the file being edited, not from the selection.
  }

  @Override
  public boolean performFinish() {
    Path file = page.file();
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, page.specification(), StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      page.setErrorMessage(file + " could not be written. Choose another folder or name.");
      return false;
    }
    FileOpener.show(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    return true;
  }
}
