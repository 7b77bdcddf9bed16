/** Turns the bytes of a spec or trace into text, or names the reason why they are not text. */
package org.pitchline.files.text;
