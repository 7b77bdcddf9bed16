package org.pitchline.cli.launch;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/**
 * Shows why the workbench did not start, to a user who has no terminal to read it in. It is Swing,
 * because SWT may be the very thing that failed.
 */
public final class FailureDialog {
  private static final int COLUMNS = 50;

  private FailureDialog() {}

  /** Whether a launcher for the desktop started this process. */
  public static boolean isWanted() {
    return System.getenv("PITCHLINE_DIALOGS") != null;
  }

  /** Waits until the message has been read. Its text can be selected and copied. */
  public static void show(String message) {
    try {
      var text = new JTextArea(message, 0, COLUMNS);
      text.setEditable(false);
      text.setOpaque(false);
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      // Wrapped text knows its height only once it has its width.
      text.setSize(text.getPreferredSize());
      JOptionPane.showMessageDialog(null, text, "Pitchline Has Stopped", JOptionPane.ERROR_MESSAGE);
    } catch (HeadlessException | AWTError | LinkageError noDisplay) {
      // The message is on standard error too.
    }
  }
}
