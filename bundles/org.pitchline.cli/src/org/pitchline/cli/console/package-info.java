/** What every command needs of its process: the streams, aligned text, and the way to end. */
package org.pitchline.cli.console;
