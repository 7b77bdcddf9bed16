package org.pitchline.core.result;

import java.util.List;

/**
 * Something that the designer should read. An error is wrong input where the sizing's status is
 * invalid, and otherwise a failing design.
 *
 * @param code the id of a {@link FindingCode} or of a {@link Check}
 */
public record Finding(
    Severity severity, String code, String message, Place place, List<Remedy> remedies) {}
