/** Dimensions, units and the way in which figures are written. */
package org.pitchline.core.quantity;
