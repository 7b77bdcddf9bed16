package org.pitchline.core.part.features;

/** The recess that takes the head of a bolt, in metres. */
public record Counterbore(double diameter, double depth) {}
