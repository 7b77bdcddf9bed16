package org.pitchline.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.pitchline.app.recovery.SessionFile;
import org.pitchline.app.recovery.SessionRecorder;
import org.pitchline.app.recovery.SessionRestorer;
import org.pitchline.app.recovery.SessionRestorer.Restoration;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.LinkedFiles;
import org.pitchline.ui.live.LanguageWarmUp;

/**
 * The workbench's life. It keeps its arrangement between runs, and its open files only across a
 * crash.
 */
final class StudioAdvisor extends WorkbenchAdvisor {
  private final LaunchArguments arguments;
  private final SessionFile session;
  private final List<Path> toOpen;
  private SessionRecorder recorder;

  StudioAdvisor(LaunchArguments arguments, SessionFile session) {
    this.arguments = arguments;
    this.session = session;
    this.toOpen = new ArrayList<>(arguments.paths());
  }

  /** Opens a file that the desktop hands over, as Finder does, once there is a window. */
  void open(Path path) {
    if (recorder == null) {
      toOpen.add(path);
    } else {
      FileOpener.show(page(), path);
    }
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    LanguageWarmUp.start();
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    Platform.addLogListener(new FaultNotifier(configurer.getWorkbench()));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return toOpen.isEmpty() && !session.exists() ? StartPerspective.ID : DesignPerspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = page();
    // Editors and links are left over only when the last run was killed.
    page.closeAllEditors(false);
    try {
      LinkedFiles.forgetAll();
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    Restoration restoration = SessionRestorer.restore(page, session);
    recorder = SessionRecorder.start(page, session);
    toOpen.forEach(path -> FileOpener.show(page, path));
    PerspectiveSwitch.install(page);
    announce(restoration);
  }

  @Override
  public boolean preShutdown() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      if (!window.getActivePage().closeAllEditors(true)) {
        return false;
      }
    }
    if (recorder != null) {
      recorder.finish();
    }
    return true;
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** A dialog where there is something to look at, and otherwise a line at the window's foot. */
  private void announce(Restoration restoration) {
    var remarks = new ArrayList<String>(restoration.remarks());
    if (arguments.workspaces().filter(Workspaces::anotherIsAbandoned).isPresent()) {
      remarks.add("Another window was open too. Start Pitchline once more to get its files back.");
    }
    String crash = "Pitchline did not close properly last time.";
    IWorkbenchWindow window = page().getWorkbenchWindow();
    if (!remarks.isEmpty()) {
      String message = crash + "\n\n" + String.join("\n\n", remarks);
      new ModelessMessage(window.getShell(), "Work Restored", message, MessageDialog.INFORMATION)
          .open();
    } else if (restoration.reopened() > 0 && page().getActiveEditor() != null) {
      IActionBars bars = page().getActiveEditor().getEditorSite().getActionBars();
      bars.getStatusLineManager()
          .setMessage(crash + " Its files are open again; none was unsaved.");
    }
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
