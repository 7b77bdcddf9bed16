/** The geometry of an involute rack and its pinion. */
package org.pitchline.core.involute;
