package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.load.Demand;
import org.pitchline.core.load.Factors;
import org.pitchline.core.spec.Carried;

/**
 * A sized mechanism.
 *
 * @param shaft what the gearbox has to turn; empty where the pinion's size is not known
 */
public record Output(
    Demand demand,
    Factors factors,
    Optional<Shaft> shaft,
    Optional<Arrangement> arrangement,
    Carried asCarried) {}
