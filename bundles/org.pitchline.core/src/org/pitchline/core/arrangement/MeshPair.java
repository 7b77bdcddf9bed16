package org.pitchline.core.arrangement;

import java.util.OptionalDouble;
import org.pitchline.core.part.features.Toothing;

/** An involute pinion on its rack, whose height to the tooth tips and width may not be given. */
public record MeshPair(
    Toothing.Involute pinion, OptionalDouble rackHeight, OptionalDouble faceWidth)
    implements Arrangement {}
