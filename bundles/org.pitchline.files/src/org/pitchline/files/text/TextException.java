package org.pitchline.files.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Why a file is not readable text. The message is for the user, and does not name the file. */
public final class TextException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The kinds of cause. */
  public enum Reason {
    /** There is no such file. */
    MISSING,
    /** The system refuses it, or it is a folder. */
    UNREADABLE,
    /** It is beyond the size limit. */
    TOO_LARGE,
    /** It is not text at all. */
    BINARY,
    /** It is text, but its encoding is damaged or cannot be told for certain. */
    ENCODING
  }

  private final Reason reason;
  private final int line;
  private final int column;

  TextException(Reason reason, String message) {
    this(reason, message, 1, 1);
  }

  private TextException(Reason reason, String message, int line, int column) {
    super(message);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  static TextException at(Reason reason, String message, CharSequence text, int offset) {
    int line = 1;
    int lineStart = 0;
    for (int at = 0; at < offset; at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r' && (at + 1 == text.length() || text.charAt(at + 1) != '\n')) {
        line++;
        lineStart = at + 1;
      }
    }
    return new TextException(reason, message, line, offset - lineStart + 1);
  }

  /** Puts the system's refusal to read a file into the user's words. */
  public static TextException of(Path file, IOException refusal) {
    if (refusal instanceof NoSuchFileException) {
      return new TextException(Reason.MISSING, "The file does not exist.");
    }
    if (Files.isDirectory(file)) {
      return new TextException(Reason.UNREADABLE, "This is a folder, not a file.");
    }
    String cause = refusal.getMessage();
    if (refusal instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (refusal instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    }
    return new TextException(Reason.UNREADABLE, "The file cannot be read: " + cause + ".");
  }

  public Reason reason() {
    return reason;
  }

  /** The line of the first bad character, counted from 1; 1 if the whole file is at fault. */
  public int line() {
    return line;
  }

  /** The column of the first bad character, counted from 1. */
  public int column() {
    return column;
  }
}
