package org.pitchline.core.arrangement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.listing.PartName;

/**
 * A ring or an arc, with its pieces in clockwise order. The usable angle lies in their middle.
 *
 * @param unit whether the ring is inside a bought unit, so that nobody splices it
 * @param teeth in the full circle
 * @param offered the angles that a piece may have, largest first
 * @param innerDiameter the bore of an external ring, or the tips of an internal one
 * @param outerDiameter the tips of an external ring, or the rim of an internal one
 */
public record RingLine(
    PartName part,
    boolean unit,
    boolean internal,
    boolean closed,
    boolean fixed,
    int teeth,
    double stroke,
    double usableAngle,
    List<ArcPiece> pieces,
    List<Double> offered,
    OptionalDouble pitchDiameter,
    OptionalDouble innerDiameter,
    OptionalDouble outerDiameter,
    OptionalDouble thickness,
    Optional<Ring.Boss> boss,
    Optional<PinionFit> pinion,
    Assembly assembly)
    implements Arrangement {}
