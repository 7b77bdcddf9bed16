package org.pitchline.core.sheet;

/**
 * Why a result cannot satisfy a requirement.
 *
 * @param lowerBound whether the true value can only be higher, so that it can still fail
 */
public record Doubt(String reason, boolean lowerBound) {}
