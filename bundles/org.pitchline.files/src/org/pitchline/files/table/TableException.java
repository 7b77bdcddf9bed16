package org.pitchline.files.table;

/** Why a file is not a usable table. The message is for the user, and does not name the file. */
public class TableException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int QUOTED_CHARACTERS = 60;

  private final long line;

  /** Reports a fault of the file as a whole. */
  public TableException(String message) {
    this(0, message);
  }

  /** Reports a fault on a line, counted from 1. */
  public TableException(long line, String message) {
    super(message);
    this.line = line;
  }

  /** The line that is at fault, counted from 1; 0 if it is the file as a whole. */
  public long line() {
    return line;
  }

  /** Puts a cell in quotes for a message, cut short and without control characters. */
  public static String quote(String cell) {
    String shown =
        cell.length() > QUOTED_CHARACTERS ? cell.substring(0, QUOTED_CHARACTERS) + "…" : cell;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ").strip() + "'";
  }
}
