package org.pitchline.dsl.diagnostic;

import java.util.Locale;
import org.pitchline.core.result.Severity;

/** The language's own diagnostics. Their ids are public, and docs/diagnostics.md explains each. */
public enum Code {
  UNREADABLE_FILE,
  ENCODING,
  FILE_TOO_LARGE,
  OUT_OF_MEMORY,
  NESTING_TOO_DEEP,
  CHAIN_TOO_LONG,
  TOO_MANY_PIECES,
  SYNTAX,
  DECIMAL_COMMA,
  UNKNOWN_PROPERTY,
  AMBIGUOUS_MODULE,
  DUPLICATE_PROPERTY,
  MISSING_PROPERTY,
  CONFLICTING_PROPERTIES,
  WRONG_VALUE,
  UNKNOWN_UNIT,
  MISSING_UNIT,
  WRONG_DIMENSION,
  OUT_OF_RANGE,
  ARITHMETIC,
  UNKNOWN_NAME,
  DUPLICATE_NAME,
  RESERVED_NAME,
  CYCLE,
  UNKNOWN_PART,
  WRONG_PART,
  UNKNOWN_RESULT,
  BAD_IMPORT,
  BAD_TRACE,
  BAD_CATALOG,
  INTERNAL_ERROR,
  TRACE_COLUMN(Severity.WARNING),
  CATALOG_COLUMN(Severity.WARNING),
  TRACE_COLUMN_LEFT(Severity.INFO),
  NOT_SIZED(Severity.INFO);

  private final Severity severity;

  Code() {
    this(Severity.ERROR);
  }

  Code(Severity severity) {
    this.severity = severity;
  }

  /** Returns the code as reports show it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns how much it matters. An error means that the input is wrong. */
  public Severity severity() {
    return severity;
  }
}
