/** A duty as samples of speed, acceleration and load. */
package org.pitchline.core.motion;
