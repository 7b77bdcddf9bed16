package org.pitchline.export.file;

import java.nio.file.Path;

/** A file could not be written. The message is a sentence for the user. */
public final class ExportException extends Exception {
  private static final long serialVersionUID = 1L;

  ExportException(Path file, String reason, Throwable cause) {
    super("Cannot write " + file + ": " + reason + ".", cause);
  }
}
