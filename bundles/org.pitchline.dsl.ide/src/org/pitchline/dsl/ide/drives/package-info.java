/** Presents the best whole drives for an axis, and writes one of them into the text. */
package org.pitchline.dsl.ide.drives;
