package org.pitchline.app;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.pitchline.app.recovery.SessionFile;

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
    var advisor = new StudioAdvisor(arguments, SessionFile.in(Workspaces.current()));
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

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
