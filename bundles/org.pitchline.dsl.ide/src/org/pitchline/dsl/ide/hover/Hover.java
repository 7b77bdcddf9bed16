package org.pitchline.dsl.ide.hover;

import org.pitchline.dsl.source.Region;

/**
 * What to show for a place in the text.
 *
 * @param markdown paragraphs, bold, code, lists and code blocks; no tables and no HTML
 */
public record Hover(Region region, String markdown) {}
