package org.pitchline.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.LinkedFiles;

/** The workbench's life: it keeps its arrangement between runs, but not its open files. */
final class StudioAdvisor extends WorkbenchAdvisor {
  private final List<Path> paths;

  StudioAdvisor(List<Path> paths) {
    this.paths = paths;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return paths.isEmpty() ? StartPerspective.ID : DesignPerspective.ID;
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
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    // Editors and links are left over only when the last run was killed.
    page.closeAllEditors(false);
    try {
      LinkedFiles.forgetAll();
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    paths.forEach(path -> FileOpener.show(page, path));
    PerspectiveSwitch.install(page);
  }

  @Override
  public boolean preShutdown() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      if (!window.getActivePage().closeAllEditors(true)) {
        return false;
      }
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
}
