package org.pitchline.dsl.reading;

import java.util.List;
import java.util.stream.Stream;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Spec;

/**
 * An axis, indexer or mesh that was read without an error, and what the core made of it.
 *
 * @param riders the names of the axes that it carries, directly or not
 */
public record SizedSpec(Spec spec, Sizing sizing, List<String> riders) {
  List<String> withRiders() {
    return Stream.concat(Stream.of(spec.name()), riders.stream()).toList();
  }
}
