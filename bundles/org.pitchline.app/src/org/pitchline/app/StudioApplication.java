package org.pitchline.app;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench on the files named on the command line, with no question asked. */
public final class StudioApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    LaunchArguments arguments =
        LaunchArguments.parse(
            (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Location workspace = Platform.getInstanceLocation();
    if (!workspace.isSet()) {
      Workspaces.claim(workspace, arguments.workspaces());
    }
    Display.setAppName("Pitchline");
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(display, new StudioAdvisor(arguments.paths()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
