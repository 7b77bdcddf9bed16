/**
 * The layout on screen, as a GEF viewer that any SWT container can hold.
 *
 * <p>The root stays at scale 1: zoom and pan are a {@link org.pitchline.model.drawing.paper.View}
 * of doubles, and figures get only the pixels that can be seen.
 */
package org.pitchline.diagram;
