package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.app.DesignPerspective;
import org.pitchline.app.StartPerspective;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.FilesView;

/** Starts each test in the product with no file open, and fails it if it leaves an error log. */
abstract class WorkbenchCase {
  /**
   * Kamo's worked example. Its peak force is 1.5 × (300 kg × 2.5 m/s² + 0.01 × 300 kg × g + 100 N)
   * = 1319 N, which is 78 % of the rack's 1700 N. With 450 kg it is 1904 N.
   */
  static final String GANTRY =
      """
      machine "Test rig"

      let ramp = 0.4 s

      linear axis x {
        mass 300 kg // with the work
        friction 0.01
        force 100 N
        stroke 5000 mm // end to end
        duty {
          move 2 m { speed 1 m/s  accel ramp }
          dwell 4 s
        }
        rack Kamo.CRA1610A
      }
      """;

  static final String TABLE =
      """

      rotary axis table {
        inertia 0.9 kg*m^2
        torque 30 Nm
        duty {
          move 1 rev { speed 100 rpm  accel 0.1 s }
          dwell 9 s
        }
        ring Kamo.RGF2510A-C30
      }
      """;

  @TempDir Path folder;

  private final List<IStatus> log = new CopyOnWriteArrayList<>();
  private final ILogListener logListener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          log.add(status);
        }
      };

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(logListener);
  }

  @AfterEach
  void closeEverything() {
    try {
      page().hideView(page().findViewReference(FilesView.ID));
      page().closeAllEditors(false);
      awaitPerspective(StartPerspective.ID);
      page().hideView(page().findViewReference(FilesView.ID));
      Ui.flush();
    } finally {
      Platform.removeLogListener(logListener);
    }
    assertEquals(List.of(), log, "The error log");
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static void awaitPerspective(String id) {
    Ui.awaitEquals(id, () -> page().getPerspective().getId());
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  EditorDriver open(String text) throws IOException, CoreException {
    return open(write("rig.axis", text));
  }

  static EditorDriver open(Path file) throws CoreException {
    FileOpener.open(page(), file);
    return active();
  }

  /** The active editor, once its text has been analysed. */
  static EditorDriver active() {
    awaitPerspective(DesignPerspective.ID);
    return new EditorDriver(page().getActiveEditor()).analysed();
  }

  static <T extends IViewPart> T view(String id, Class<T> type) throws PartInitException {
    return type.cast(page().showView(id));
  }

  /** Shows a view, and returns its widgets. */
  static Control view(String id) throws PartInitException {
    return view(id, IViewPart.class).getSite().getService(Composite.class);
  }

  /** Runs a command as its menu item or key would. */
  static void command(String id) {
    ICommandService commands = page().getWorkbenchWindow().getService(ICommandService.class);
    Ui.await(id + " to be enabled", () -> commands.getCommand(id).isEnabled());
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      fail(e);
    }
  }
}
