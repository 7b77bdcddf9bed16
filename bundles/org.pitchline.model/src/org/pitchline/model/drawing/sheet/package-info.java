/** Sets a drawing out on paper, with its title block and enlarged details. */
package org.pitchline.model.drawing.sheet;
