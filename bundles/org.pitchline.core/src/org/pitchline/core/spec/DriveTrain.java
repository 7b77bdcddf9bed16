package org.pitchline.core.spec;

import java.util.Optional;

/** The pinion, gearbox and motor of one drive. */
public record DriveTrain(PinionSpec pinion, Optional<PartSpec> gearbox, Optional<PartSpec> motor) {}
