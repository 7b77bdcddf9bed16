package org.pitchline.core.result;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.part.listing.PartName;

/** A change to a spec that answers a finding. */
public sealed interface Remedy {
  /** Name this part, with this ratio where its name leaves that open. */
  record UsePart(PartKind kind, PartName name, OptionalDouble ratio) implements Remedy {}

  /** List these pieces, in metres or radians. */
  record ListPieces(List<PieceGroup> pieces) implements Remedy {}

  /** Give the gearbox or unit this ratio. */
  record SetRatio(PartKind kind, double ratio) implements Remedy {}
}
