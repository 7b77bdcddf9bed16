/** Reads declarations into the core's specs, and checks each value on its own. */
package org.pitchline.dsl.reading;
