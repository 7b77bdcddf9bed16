/**
 * Tooth outlines of racks, rings and pinions. Lengths are in any one unit and angles in radians.
 *
 * <p>A {@link org.pitchline.core.geometry.ToothForm} gives the shape of one tooth as distance along
 * and height above a {@link org.pitchline.core.geometry.PitchCurve}, which then lays it out
 * straight or round. The outlines are for layout; they are not a vendor's manufacturing profile.
 */
package org.pitchline.core.geometry;
