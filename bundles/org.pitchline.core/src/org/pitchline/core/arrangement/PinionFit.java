package org.pitchline.core.arrangement;

import java.util.Optional;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Toothing;

/**
 * The pinion on a rack or ring.
 *
 * @param code its order code, or that of the gearbox or unit that brings it; may be empty
 * @param toothing empty where only a circle can be drawn
 * @param pitchRadius the radius that rolls without slip
 * @param distance of its axis from the rack's base or from the ring's axis
 */
public record PinionFit(
    String code,
    Optional<Toothing> toothing,
    PinionBody body,
    double pitchRadius,
    double outerDiameter,
    double distance) {}
