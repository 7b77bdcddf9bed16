/** The load that a duty puts on one drive, in every state of the axis. */
package org.pitchline.core.load;
