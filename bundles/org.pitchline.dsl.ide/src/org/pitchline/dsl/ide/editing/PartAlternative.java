package org.pitchline.dsl.ide.editing;

/**
 * A part that could stand in for the present one.
 *
 * @param name its name in the text
 * @param remark a few words on how it would do
 */
public record PartAlternative(String name, String remark) {}
