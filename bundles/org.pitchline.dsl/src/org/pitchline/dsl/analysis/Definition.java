package org.pitchline.dsl.analysis;

import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * A name that a file can use, and where it is declared.
 *
 * @param value that of a let with no error
 */
public record Definition(
    String name, NameKind kind, SourceText source, Region nameRegion, Optional<Quantity> value) {
  static Definition of(Named named) {
    return new Definition(
        named.getName(),
        NameKind.of(named.eClass()),
        SpecTree.of(named).source(),
        FileScopes.nameOf(named),
        Interpreter.read(named).value());
  }
}
