package org.pitchline.dsl.scope;

import org.pitchline.core.spec.PartFigures;

/**
 * One of the user's named parts.
 *
 * @param keyword the word for its kind, such as {@code motor}
 */
public record OwnPart(String keyword, PartFigures figures) {}
