/** Rotary axes: rings, ring units and the bare shaft. */
package org.pitchline.core.ring;
