/** The drag trackers, which tell a click from a drag and a drag from a pan. */
package org.pitchline.diagram.tools;
