package org.pitchline.dsl.syntax;

import java.util.Collections;
import java.util.List;
import org.pitchline.dsl.axis.Spec;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.SourceText;

/** A text with its syntax tree, which lacks whatever the syntax errors are about. */
public final class ParsedFile {
  private final SourceText source;
  private final Spec spec;
  private final Faults faults;

  ParsedFile(SourceText source, Spec spec, Faults faults) {
    this.source = source;
    this.spec = spec;
    this.faults = faults;
  }

  /** Returns the text. */
  public SourceText source() {
    return source;
  }

  /** Returns the root of the tree. */
  public Spec spec() {
    return spec;
  }

  /** Returns the syntax errors. */
  public List<Diagnostic> errors() {
    return Collections.unmodifiableList(faults.diagnostics());
  }

  /** Returns whether the declaration at an index has a syntax error, and must not be relied on. */
  public boolean isBroken(int declarationIndex) {
    return faults.isBroken(declarationIndex);
  }

  /** Returns whether an error at an offset would only echo a syntax error. */
  public boolean isExplained(int offset) {
    return faults.isExplained(offset);
  }
}
