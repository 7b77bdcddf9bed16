package org.pitchline.dsl.reading;

import java.util.List;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.spec.PartFigures;

/**
 * One of the user's named parts.
 *
 * @param kinds what it can serve as: a {@code part unit} may be a ring unit or an indexer
 */
record OwnPart(List<PartKind> kinds, PartFigures figures) {}
