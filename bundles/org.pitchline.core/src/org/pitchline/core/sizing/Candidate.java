package org.pitchline.core.sizing;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Part;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Status;

/**
 * A catalogue part, tried on one axis.
 *
 * @param ratio of a reducer whose name leaves it open
 * @param utilisation the highest among its checks, but for a pitch-line speed that passes
 * @param rejection why {@code auto} passes it over; empty where it would do
 * @param chosen whether the axis uses it
 */
public record Candidate(
    Part part,
    OptionalDouble ratio,
    Status status,
    OptionalDouble utilisation,
    Optional<Measure> life,
    Optional<String> rejection,
    boolean chosen) {}
