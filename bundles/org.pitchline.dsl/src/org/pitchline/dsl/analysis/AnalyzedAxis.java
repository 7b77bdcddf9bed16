package org.pitchline.dsl.analysis;

import java.util.Optional;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.reading.DeclarationReader;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.ReadDeclaration;
import org.pitchline.dsl.reading.SizedSpec;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.Region;

/**
 * An axis, indexer or mesh of a file.
 *
 * @param region from its first word to its closing brace
 * @param spec empty if it could not be read
 * @param sizing empty if its input is wrong
 */
public record AnalyzedAxis(
    String name,
    SpecKind kind,
    Region region,
    Region nameRegion,
    Optional<Spec> spec,
    Optional<Sizing> sizing) {
  static AnalyzedAxis of(Sizable declaration) {
    ReadDeclaration reading = Interpreter.read(declaration);
    return new AnalyzedAxis(
        reading.name(),
        DeclarationReader.kindOf(declaration),
        Region.of(declaration),
        FileScopes.nameOf(declaration),
        reading.sized().map(SizedSpec::spec),
        reading.sized().map(SizedSpec::sizing).filter(sizing -> sizing.status() != Status.INVALID));
  }

  /** Returns its worst check, or that it is invalid. */
  public Status status() {
    return sizing.map(Sizing::status).orElse(Status.INVALID);
  }
}
