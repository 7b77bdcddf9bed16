package org.pitchline.dsl.ide.structure;

import org.pitchline.dsl.source.Region;

/** Several lines that can be folded: a statement up to its closing brace, or comments. */
public record Fold(Region region, boolean comment) {}
