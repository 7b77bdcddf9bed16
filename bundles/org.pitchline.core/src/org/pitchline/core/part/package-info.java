/** Parts, their ratings, and the catalogue that supplies them. */
package org.pitchline.core.part;
