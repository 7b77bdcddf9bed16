package org.pitchline.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.pitchline.ui.files.FilesView;

/** Shows the start page while no file is open, and the design perspective otherwise. */
final class PerspectiveSwitch implements IPartListener2 {
  /** Tool bar buttons for programmers, which the platform shows unless told otherwise. */
  private static final List<String> UNWANTED_ACTION_SETS =
      List.of(
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation");

  private final IWorkbenchPage page;
  private final IWorkbench workbench;

  private PerspectiveSwitch(IWorkbenchPage page) {
    this.page = page;
    this.workbench = page.getWorkbenchWindow().getWorkbench();
  }

  static void install(IWorkbenchPage page) {
    PerspectiveSwitch listener = new PerspectiveSwitch(page);
    page.addPartListener(listener);
    listener.update();
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    editorsChanged(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    editorsChanged(part);
  }

  private void editorsChanged(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      workbench.getDisplay().asyncExec(this::update);
    }
  }

  private void update() {
    if (workbench.isClosing() || page.getPerspective() == null) {
      return;
    }
    boolean editing = page.getEditorReferences().length > 0;
    String id = editing ? DesignPerspective.ID : StartPerspective.ID;
    if (!id.equals(page.getPerspective().getId())) {
      switchTo(workbench.getPerspectiveRegistry().findPerspectiveWithId(id));
    }
    page.setEditorAreaVisible(editing);
    UNWANTED_ACTION_SETS.forEach(page::hideActionSet);
  }

  private void switchTo(IPerspectiveDescriptor perspective) {
    Optional<Path> folder = FilesView.shownFolder(page);
    page.setPerspective(perspective);
    folder.ifPresent(shown -> FilesView.show(page, shown));
    if (page.getActiveEditor() != null) {
      page.activate(page.getActiveEditor());
    }
  }
}
