/**
 * Finds how fast an axis can go, or how much it can carry, on the parts that it has. It knows no
 * engineering rule: it varies a spec, has it sized, and reads the checks. The way in is {@link
 * org.pitchline.core.optimize.Optimizer}.
 */
package org.pitchline.core.optimize;
