/** One class for each command: its arguments, and what it calls. */
package org.pitchline.cli.commands;
