package org.pitchline.core.part.features;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A set of like bolts and their tightening torque in Nm. The size reads like {@code M6}. */
public record Bolting(String purpose, String size, OptionalInt count, OptionalDouble torque) {}
