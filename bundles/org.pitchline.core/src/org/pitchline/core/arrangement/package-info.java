/** Where the pieces, holes and pinion of a sized axis stand: what a layout is built from. */
package org.pitchline.core.arrangement;
