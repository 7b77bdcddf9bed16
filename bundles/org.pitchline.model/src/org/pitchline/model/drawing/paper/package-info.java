/** Lines, text and dimensions on any medium. Nothing here knows of racks or rings. */
package org.pitchline.model.drawing.paper;
