/**
 * What the user can select and change in the drawing, and the commands that ask the text for it.
 */
package org.pitchline.diagram.commands;
