package org.pitchline.model.drawing.paper;

/** What a text stands for, and with that how it looks. */
public enum Lettering {
  PLAIN(Ink.TEXT, false),
  STRONG(Ink.TEXT, true),
  FAINT(Ink.FAINT, false),
  ACCENT(Ink.ACCENT, true),
  CUT(Ink.CUT, true),
  GOOD(Ink.GOOD, true),
  BAD(Ink.BAD, true),
  REASON(Ink.BAD, false);

  /** The size of all text, in pixels to the em. */
  public static final int SIZE = 12;

  /** The height of a line of text, in pixels. */
  public static final int LINE = 16;

  private final Ink ink;
  private final boolean bold;

  Lettering(Ink ink, boolean bold) {
    this.ink = ink;
    this.bold = bold;
  }

  public Ink ink() {
    return ink;
  }

  public boolean bold() {
    return bold;
  }
}
