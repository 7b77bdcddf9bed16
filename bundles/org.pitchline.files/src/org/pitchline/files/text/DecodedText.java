package org.pitchline.files.text;

/** A file's text, with its own line ends and without a byte-order mark, and how it was stored. */
public record DecodedText(String text, TextEncoding encoding) {}
