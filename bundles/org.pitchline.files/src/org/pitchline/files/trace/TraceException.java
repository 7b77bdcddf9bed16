package org.pitchline.files.trace;

/** Why a file is not a usable trace. The message is for the user, and does not name the file. */
public final class TraceException extends Exception {
  private static final long serialVersionUID = 1L;

  private final long line;

  TraceException(String message) {
    this(0, message);
  }

  TraceException(long line, String message) {
    super(message);
    this.line = line;
  }

  /** The line of the trace that is at fault, counted from 1; 0 if it is the file as a whole. */
  public long line() {
    return line;
  }

  /** Puts a cell in quotes for a message, cut short and without control characters. */
  static String quote(String cell) {
    String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ").strip() + "'";
  }
}
