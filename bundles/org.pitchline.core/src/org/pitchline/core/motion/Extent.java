package org.pitchline.core.motion;

/** The lowest, highest and final position of a motion, measured from its start. */
record Extent(double low, double high, double end) {
  static final Extent NONE = new Extent(0, 0, 0);

  static Extent of(double... positions) {
    double low = 0;
    double high = 0;
    for (double position : positions) {
      low = Math.min(low, position - positions[0]);
      high = Math.max(high, position - positions[0]);
    }
    return new Extent(low, high, positions[positions.length - 1] - positions[0]);
  }

  Extent then(Extent next) {
    return new Extent(
        Math.min(low, end + next.low), Math.max(high, end + next.high), end + next.end);
  }
}
