/**
 * The commands of {@code pitchline}. They read arguments and present results, and decide nothing.
 */
package org.pitchline.cli;
