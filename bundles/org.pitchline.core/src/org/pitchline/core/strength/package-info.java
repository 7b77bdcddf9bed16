/**
 * The strength and stiffness of an involute pinion on a rack, by ISO 6336:2019, method B. The
 * standard rates gear pairs. The forms for a rack are their limits for a wheel of endless teeth.
 * Values are in SI units, and docs/methods.md defines the symbols.
 */
package org.pitchline.core.strength;
