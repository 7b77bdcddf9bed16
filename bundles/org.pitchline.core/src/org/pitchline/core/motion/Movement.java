package org.pitchline.core.motion;

/**
 * How much one step of a duty moves.
 *
 * @param starts how often it starts or reverses, if it begins at rest
 * @param setsOffIn the direction in which it is under way before any rest; 0 if it begins at rest
 * @param endsIn the direction of its last start, or 0 if it has come to rest since
 */
record Movement(double movingTime, double travel, int starts, double setsOffIn, double endsIn) {
  /** A start counts at this share of the step's top speed, so that noise at rest does not. */
  private static final double STARTED = 0.01;

  static Movement of(Samples samples) {
    double movingTime = 0;
    double travel = 0;
    double topSpeed = 0;
    for (int i = 0; i < samples.size(); i++) {
      movingTime += samples.direction(i) == 0 ? 0 : samples.weight(i);
      travel += Math.abs(samples.speed(i)) * samples.weight(i);
      topSpeed = Math.max(topSpeed, Math.abs(samples.speed(i)));
    }
    int starts = 0;
    double setsOffIn = 0;
    double running = 0;
    boolean rested = false;
    for (int i = 0; i < samples.size(); i++) {
      double speed = samples.speed(i);
      if (speed == 0) {
        running = 0;
        rested = true;
      } else if (Math.abs(speed) > STARTED * topSpeed && Math.signum(speed) != running) {
        running = Math.signum(speed);
        setsOffIn = starts++ == 0 && !rested ? running : setsOffIn;
      }
    }
    return new Movement(movingTime, travel, starts, setsOffIn, running);
  }

  /** Returns its starts after a step that ends in a direction, in which it may simply go on. */
  int startsAfter(double direction) {
    return direction != 0 && direction == setsOffIn ? starts - 1 : starts;
  }
}
