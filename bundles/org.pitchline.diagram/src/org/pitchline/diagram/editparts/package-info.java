/** The edit parts, which give each shape its figure and its policies. */
package org.pitchline.diagram.editparts;
