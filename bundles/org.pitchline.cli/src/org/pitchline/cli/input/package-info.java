/** Finds the specs that a command line names, and has them analysed. */
package org.pitchline.cli.input;
