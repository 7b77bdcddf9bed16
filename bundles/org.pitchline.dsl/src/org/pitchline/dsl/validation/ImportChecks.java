package org.pitchline.dsl.validation;

import org.eclipse.xtext.validation.Check;
import org.pitchline.dsl.axis.Import;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.syntax.SpecTree;

/** Each import can be read, and an error in it shows on its line. */
public class ImportChecks extends TopicChecks {
  @Check
  public void importIsSound(Import statement) {
    Imports imports = Imports.of(SpecTree.of(statement).resource());
    imports.refusal(statement).ifPresent(this::report);
    imports
        .target(statement)
        .flatMap(file -> ImportedFindings.of(file).firstError())
        .map(
            error ->
                "%s has an error on line %s. %s"
                    .formatted(error.file().getFileName(), error.line(), error.message()))
        .ifPresent(message -> report(Code.BAD_IMPORT.at(statement, message)));
  }
}
