package org.pitchline.core.part;

/** An order code, with a note for the buyer that is empty when the code can be used as it is. */
public record OrderCode(String text, String note) {}
