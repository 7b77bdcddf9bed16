package org.pitchline.app;

import java.nio.file.Path;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.pitchline.ui.files.FileOpener;

/** The window: its size, its title, and files dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "Pitchline";
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new StandardActions(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    configurer.setTitle(PRODUCT);
    configurer.setShowPerspectiveBar(false);
    configurer.addEditorAreaTransfer(FileTransfer.getInstance());
    configurer.configureEditorAreaDropListener(new FileDrop());
  }

  @Override
  public void postWindowOpen() {
    page().addPartListener(new Title());
    page().addPartListener(new EditorMenus());
  }

  private IWorkbenchPage page() {
    return getWindowConfigurer().getWindow().getActivePage();
  }

  /** Keeps the name of the file being edited in the title bar. */
  private final class Title implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      update(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      update(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      update(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      update(part);
    }

    private void update(IWorkbenchPartReference part) {
      IEditorPart editor = part.getPage().getActiveEditor();
      getWindowConfigurer()
          .setTitle(editor == null ? PRODUCT : editor.getTitle() + " - " + PRODUCT);
    }
  }

  /** Opens what is dragged in from a file manager. */
  private final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] names) {
        for (String name : names) {
          event.display.asyncExec(() -> FileOpener.show(page(), Path.of(name)));
        }
      }
    }
  }
}
