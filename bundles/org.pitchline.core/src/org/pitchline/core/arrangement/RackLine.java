package org.pitchline.core.arrangement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.listing.PartName;

/**
 * The spliced racks of one drive. The pinion travels from {@code margin} to {@code margin +
 * stroke}.
 *
 * @param drives how many such lines lie side by side
 * @param offered the lengths that a piece may have, longest first
 * @param height from the base to the tooth tips
 * @param pinion empty where nothing is known of it, so that the rack is a plain bar
 */
public record RackLine(
    PartName part,
    int drives,
    double stroke,
    double margin,
    List<BarPiece> pieces,
    List<Double> offered,
    OptionalDouble pitch,
    OptionalDouble height,
    OptionalDouble thickness,
    Optional<PinionFit> pinion,
    Assembly assembly)
    implements Arrangement {}
