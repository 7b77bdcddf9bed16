package org.pitchline.app;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Tells the user of an internal fault, and where its stack trace is. The platform logs every
 * exception that escapes an event, a command or a job, but shows none.
 */
public final class FaultNotifier implements ILogListener {
  private final IWorkbench workbench;

  /** A fault in painting would come again with each dialog that is closed. */
  private final AtomicBoolean told = new AtomicBoolean();

  public FaultNotifier(IWorkbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public void logging(IStatus status, String plugin) {
    Display display = workbench.getDisplay();
    if (isFault(status.getException()) && !display.isDisposed() && !told.getAndSet(true)) {
      display.asyncExec(this::tell);
    }
  }

  /** A checked exception by itself is about the user's files, and has its own message. */
  private static boolean isFault(Throwable thrown) {
    return thrown instanceof RuntimeException
        || thrown instanceof Error
        || thrown != null && isFault(thrown.getCause());
  }

  private void tell() {
    IWorkbenchWindow[] windows = workbench.getWorkbenchWindows();
    if (windows.length > 0 && !workbench.isClosing()) {
      new ModelessMessage(
              windows[0].getShell(),
              "Internal Fault",
              "Pitchline has met a fault of its own. Save your work. Please report it with this log,"
                  + " which will also hold any further ones:\n\n"
                  + Platform.getLogFileLocation().toOSString(),
              MessageDialog.ERROR)
          .open();
    }
  }
}
