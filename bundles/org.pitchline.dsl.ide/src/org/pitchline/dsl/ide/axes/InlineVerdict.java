package org.pitchline.dsl.ide.axes;

import org.pitchline.dsl.source.Region;

/**
 * How an axis does, in a few words.
 *
 * @param region the name of the axis
 */
public record InlineVerdict(String axis, Region region, boolean failing, String text) {}
