package org.pitchline.export.solid;

import java.util.List;
import org.pitchline.export.brep.Solid;

/**
 * The sizes from which the solids of a part are made. It is a value, so that equal parts are found
 * and an assembly is measured before any solid is built.
 */
public sealed interface Blueprint permits PieceBlueprint, PinionBlueprint {
  /** Builds the solids, in the part's own frame. */
  List<Solid> solids();

  /** Returns how many teeth and holes that takes, as a measure of the work and the file's size. */
  long features();
}
