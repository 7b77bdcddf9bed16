package org.pitchline.core.spec;

import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;

/** A user's limit on a result, in SI units. */
public record Requirement(ResultKind result, Bound bound, double limit) {}
