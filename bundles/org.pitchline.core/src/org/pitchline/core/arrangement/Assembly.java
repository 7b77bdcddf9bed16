package org.pitchline.core.arrangement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.Tolerances;

/**
 * What a fitter needs to know.
 *
 * @param bolts the mounting, pinion and jig bolts of one drive
 * @param tolerances the limits of the mounting class that the sizing counts on
 * @param preload the largest force in N with which the pinion is pressed into mesh
 * @param jig the order code of the splicing jig, where there is a joint
 */
public record Assembly(
    Base base,
    List<Bolting> bolts,
    MountingClass level,
    Optional<Tolerances> tolerances,
    OptionalDouble preload,
    Optional<String> jig) {}
