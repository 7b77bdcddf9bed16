package org.pitchline.catalog.own;

/**
 * Something wrong with the user's table of parts. The message does not name the file.
 *
 * @param line counted from 1; 0 for the file as a whole
 * @param fatal whether the table cannot be used; otherwise only a column is passed over
 */
public record TableFault(long line, boolean fatal, String message) {}
