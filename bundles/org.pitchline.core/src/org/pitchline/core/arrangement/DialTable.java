package org.pitchline.core.arrangement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.spec.Body;

/** An indexed table with its load and its timing, in seconds. */
public record DialTable(
    int stations,
    OptionalDouble diameter,
    List<Body> bodies,
    double cycleTime,
    double indexTime,
    CamLaw law,
    Optional<PartName> unit)
    implements Arrangement {}
