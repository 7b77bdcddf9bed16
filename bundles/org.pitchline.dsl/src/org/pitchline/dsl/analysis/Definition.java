package org.pitchline.dsl.analysis;

import java.util.Optional;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.vocabulary.NameKind;

/**
 * A name that a file can use, and where it is declared.
 *
 * @param value that of a let with no error
 */
public record Definition(
    String name, NameKind kind, SourceText source, Region nameRegion, Optional<Quantity> value) {}
