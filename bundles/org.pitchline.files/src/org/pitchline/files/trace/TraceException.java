package org.pitchline.files.trace;

import java.util.List;
import org.pitchline.files.table.TableException;

/** Why a file is not a usable trace, with what the spec could say to make it one. */
public final class TraceException extends TableException {
  private static final long serialVersionUID = 1L;

  private final transient List<TraceMapping> remedies;

  TraceException(long line, String message, List<TraceMapping> remedies) {
    super(line, message);
    this.remedies = List.copyOf(remedies);
  }

  static TraceException of(TableException fault) {
    return fault instanceof TraceException already
        ? already
        : new TraceException(fault.line(), fault.getMessage(), List.of());
  }

  /** The message after the file's name and the line. */
  public String describe(String fileName) {
    return fileName + (line() > 0 ? ", line " + line() : "") + ": " + getMessage();
  }

  /** The ways to mend it, the likeliest first. Each holds the statements to add or replace. */
  public List<TraceMapping> remedies() {
    return remedies;
  }
}
