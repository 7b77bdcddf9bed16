package org.pitchline.model.drawing.paper;

/** The colours of a drawing, on light and on dark paper. */
public enum Ink {
  PAPER(0xffffff, 0x24272b),
  TEXT(0x1c2530, 0xe4e8ed),
  FAINT(0x5b6775, 0xa3adb9),
  RULE(0xd3d9e0, 0x464c55),
  EDGE(0x33465c, 0xb9c9dc),
  STEEL(0xd9e2ec, 0x435162),
  OTHER_STEEL(0xa9bdd3, 0x62788f),
  CUT_STEEL(0xffe2a8, 0x7d6125),
  CUT(0x9a5800, 0xf3b64c),
  ACCENT(0x1463c7, 0x6fb1ff),
  ACCENT_WASH(0xcfe2fb, 0x2c4c74),
  GOOD(0x1b7340, 0x6ccf8f),
  BAD(0xc0241c, 0xff8a80),
  BAD_WASH(0xfbdad7, 0x5f3230);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Returns the colour as 0xRRGGBB. */
  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
