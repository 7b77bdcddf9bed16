package org.pitchline.dsl.diagnostic;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.source.Region;

/** The language's own diagnostics. Their ids are public, and docs/diagnostics.md explains each. */
public enum Code {
  UNREADABLE_FILE("The file does not exist or cannot be read."),
  ENCODING("The file is not text, or its encoding cannot be read without guessing."),
  FILE_TOO_LARGE("A spec is larger than the limit."),
  OUT_OF_MEMORY("The file is too large for the memory that Java was given."),
  NESTING_TOO_DEEP("Blocks or an expression nest more deeply than the limit."),
  CHAIN_TOO_LONG("A chain of imports, lets, `carries` or `replaces` is longer than the limit."),
  TOO_MANY_PIECES("The axis has more pieces than the limit."),
  SYNTAX("Something is missing, or stands where it has no meaning."),
  DECIMAL_COMMA("A number holds a comma."),
  UNKNOWN_PROPERTY("The block does not take this word."),
  AMBIGUOUS_MODULE("A bare `module` could be the normal or the transverse one."),
  DUPLICATE_PROPERTY("A property is given twice."),
  MISSING_PROPERTY("The block lacks something that has no default."),
  CONFLICTING_PROPERTIES("Two properties exclude each other."),
  WRONG_VALUE("The value is missing or has the wrong form."),
  UNKNOWN_UNIT("The word after a number is not a unit."),
  MISSING_UNIT("A plain number stands where a unit is needed."),
  WRONG_DIMENSION("A value is of the wrong kind, or a sum mixes kinds."),
  OUT_OF_RANGE("A value is too large, too small or not whole."),
  ARITHMETIC("An expression divides by zero, overflows or has no real value."),
  UNKNOWN_NAME("No let, duty, mesh or axis has this name."),
  DUPLICATE_NAME("A name is declared twice, in one file or through imports."),
  RESERVED_NAME("The name belongs to the language or to a unit."),
  CYCLE("Imports, lets, `carries` or `replaces` go round in a circle."),
  UNKNOWN_PART("The part or its vendor is not in the catalogue."),
  WRONG_PART("The part is of another kind."),
  UNKNOWN_RESULT("`require` names no result."),
  BAD_IMPORT("An imported file cannot be read, or has an error."),
  BAD_TRACE("A trace cannot be read."),
  BAD_CATALOG("A table of your own parts cannot be used."),
  INTERNAL_ERROR("Pitchline failed through a fault of its own."),
  TRACE_COLUMN(
      Severity.WARNING, "A column of a trace looks like a load or a motion, but is not read."),
  CATALOG_COLUMN(
      Severity.WARNING,
      "A column of a table of your own parts is not read, or the table is empty."),
  TRACE_COLUMN_LEFT(Severity.INFO, "A column of a trace is left out by the trace's block."),
  NOT_SIZED(Severity.INFO, "Something that the axis needs has an error.");

  private final Severity severity;
  private final String meaning;

  Code(String meaning) {
    this(Severity.ERROR, meaning);
  }

  Code(Severity severity, String meaning) {
    this.severity = severity;
    this.meaning = meaning;
  }

  /** Returns a fault with this code at a place. */
  public Rejection at(Region place, String message) {
    return new Rejection(place, this, message, List.of());
  }

  public Rejection at(EObject element, String message) {
    return at(Region.of(element), message);
  }

  /** Returns the code as reports show it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns how much it matters. An error means that the input is wrong. */
  public Severity severity() {
    return severity;
  }

  /** Returns what it means, in a sentence. */
  public String meaning() {
    return meaning;
  }
}
