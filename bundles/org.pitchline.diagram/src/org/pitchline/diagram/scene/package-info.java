/** The state of one viewer: the axis that it shows, its zoom, and its colours. */
package org.pitchline.diagram.scene;
