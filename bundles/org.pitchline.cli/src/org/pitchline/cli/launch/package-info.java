/** Where Pitchline is installed, and how its workbench is started from there. */
package org.pitchline.cli.launch;
