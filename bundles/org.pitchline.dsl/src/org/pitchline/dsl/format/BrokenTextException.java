package org.pitchline.dsl.format;

import java.util.List;
import org.pitchline.dsl.diagnostic.Diagnostic;

/** A text is not formatted, because it has syntax errors and its layout is a clue to them. */
public final class BrokenTextException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> errors;

  BrokenTextException(List<Diagnostic> errors) {
    super("Line " + errors.get(0).line() + " must be mended first. " + errors.get(0).message());
    this.errors = List.copyOf(errors);
  }

  public List<Diagnostic> errors() {
    return errors;
  }
}
