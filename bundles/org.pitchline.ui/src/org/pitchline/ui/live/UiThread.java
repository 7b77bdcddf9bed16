package org.pitchline.ui.live;

import org.eclipse.swt.widgets.Display;

/** The way from a background job back to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Queues an action, unless the workbench has closed meanwhile. */
  public static void later(Display display, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(action);
    }
  }
}
