package org.pitchline.model.drawing.paper;

/** Tells how much room a text takes. */
@FunctionalInterface
public interface TextMeasure {
  /** Returns the width in pixels. */
  double width(String text, Lettering lettering);

  /** Estimates the width in a font like Helvetica, for files that others will display. */
  static double estimate(String text, Lettering lettering) {
    double ems = text.codePoints().mapToDouble(TextMeasure::ems).sum();
    return ems * Lettering.SIZE * (lettering.bold() ? 1.08 : 1);
  }

  private static double ems(int letter) {
    if (letter >= 0x2e80 || "mwMW%".indexOf(letter) >= 0) {
      return letter >= 0x2e80 ? 1 : 0.9;
    }
    if (" .,:;'()-ijltfrI".indexOf(letter) >= 0) {
      return 0.33;
    }
    return Character.isUpperCase(letter) ? 0.72 : 0.57;
  }
}
