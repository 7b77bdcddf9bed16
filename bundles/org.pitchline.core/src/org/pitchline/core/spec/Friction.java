package org.pitchline.core.spec;

import java.util.OptionalDouble;

/**
 * A sliding or rolling contact on a turning load.
 *
 * @param load the normal force; the weight of the bodies where it is empty
 * @param speedRatio the contact's angular speed over the output's
 */
public record Friction(double coefficient, double radius, OptionalDouble load, double speedRatio) {}
