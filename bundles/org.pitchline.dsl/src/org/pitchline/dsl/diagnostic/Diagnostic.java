package org.pitchline.dsl.diagnostic;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;

/**
 * A remark on one place in a file.
 *
 * @param code the id of a {@link Code}, of one of the core's findings, or of a check
 * @param wrongInput whether the text is at fault, as opposed to the design that it describes
 * @param finding what the core found, with its remedies, if this reports that
 */
public record Diagnostic(
    SourceText source,
    Region region,
    Severity severity,
    String code,
    String message,
    boolean wrongInput,
    List<Fix> fixes,
    Optional<Finding> finding) {

  public Path file() {
    return source.file();
  }

  /** Returns the line on which it starts, counted from 1. */
  public int line() {
    return source.line(region.offset());
  }

  /** Returns the column at which it starts, counted from 1. */
  public int column() {
    return source.column(region.offset());
  }

  /** Returns {@code file:line:column: severity: message [code]}. */
  @Override
  public String toString() {
    return "%s:%s:%s: %s: %s [%s]"
        .formatted(file(), line(), column(), severity.id(), message, code);
  }
}
