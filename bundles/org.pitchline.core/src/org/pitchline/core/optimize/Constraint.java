package org.pitchline.core.optimize;

import org.pitchline.core.result.Place;

/**
 * Something that an optimised axis must keep to: a check, a requirement, or the absence of a
 * finding.
 *
 * @param code the id of the check or the finding
 * @param place tells two requirements on one result apart
 */
record Constraint(String axis, String code, Place place) {}
