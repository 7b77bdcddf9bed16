package org.pitchline.app;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** A message that stays until it is closed, while the user goes on working in the window. */
final class ModelessMessage extends MessageDialog {
  ModelessMessage(Shell parent, String title, String message, int kind) {
    super(parent, title, null, message, kind, 0, "Close");
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }
}
