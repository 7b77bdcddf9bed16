package org.pitchline.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Starts the workbench on the files named on the command line, with no question asked. */
public final class StudioApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    LaunchArguments arguments =
        LaunchArguments.parse(
            (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Location workspace = Platform.getInstanceLocation();
    if (!workspace.isSet()) {
      Optional<File> log = Optional.ofNullable(System.getProperty("osgi.logfile")).map(File::new);
      Workspaces.claim(workspace, arguments.workspaces());
      if (log.isPresent()) {
        keepLogIn(log.get());
      }
    }
    var advisor = new StudioAdvisor(arguments, Workspaces.session());
    Display.setAppName("Pitchline");
    Display display = PlatformUI.createDisplay();
    display.addListener(
        SWT.OpenDocument,
        event -> {
          Path path = Path.of(event.text);
          display.asyncExec(() -> advisor.open(path));
        });
    try {
      PlatformUI.createAndRunWorkbench(display, advisor);
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** The platform moves its log into the workspace, and the launcher looks for it where it was. */
  private static void keepLogIn(File log) throws IOException {
    BundleContext bundle = FrameworkUtil.getBundle(StudioApplication.class).getBundleContext();
    // The move happens when a plug-in first asks for its folder.
    Platform.getStateLocation(bundle.getBundle());
    bundle.getService(bundle.getServiceReference(FrameworkLog.class)).setFile(log, true);
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
