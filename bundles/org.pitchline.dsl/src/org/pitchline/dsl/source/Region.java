package org.pitchline.dsl.source;

/** A stretch of a text, counted in {@code char}s from its start. */
public record Region(int offset, int length) {
  /** Returns the region from {@code start} up to but not including {@code end}. */
  public static Region between(int start, int end) {
    return new Region(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Returns whether a caret at {@code position} is in the region or at one of its ends. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }
}
