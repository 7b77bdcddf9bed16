package org.pitchline.core.spec;

import java.util.List;

/**
 * What an axis adds to the one that carries it.
 *
 * @param mass all of its mass that is known, in kg
 * @param unknown the things whose mass is not known, in words
 */
public record Carried(String axis, double mass, List<String> unknown) {}
