package org.pitchline.dsl.scope;

import java.util.Set;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.spec.Spec;

/**
 * An axis, indexer or mesh whose input is right.
 *
 * @param riders the names of the axes that it carries, directly or not
 */
public record Sized(Spec spec, Sizing sizing, Set<String> riders) {}
