/** Linear axes: the strength, life and splicing of a rack. */
package org.pitchline.core.rack;
