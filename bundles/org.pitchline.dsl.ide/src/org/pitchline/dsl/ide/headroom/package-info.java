/** Asks the core's optimiser about an axis, and turns its answer into words and text edits. */
package org.pitchline.dsl.ide.headroom;
