/** Writes a file whole or not at all. */
package org.pitchline.export.file;
