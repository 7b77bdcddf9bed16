package org.pitchline.core.strength;

/**
 * Sums the damage of one flank of each tooth as the mesh runs over them. The teeth form a ring, as
 * on a pinion. A rack is a ring so long that the duty never gets round it.
 */
final class ToothTally {
  private final double pitch;

  /** Each tooth's damage less that of the tooth before it, so that a run is added in two steps. */
  private final double[] differences;

  private double ofEveryTooth;
  private long engaged;

  /** A tooth takes one load each time it engages: the worst that it meets until it lets go. */
  private double worstWhileEngaged;

  ToothTally(int teeth, double pitch) {
    this.pitch = pitch;
    differences = new double[teeth + 1];
  }

  /** Runs the mesh on to a position, under a load that does this damage to each tooth. */
  void runTo(double position, double damage) {
    long tooth = (long) Math.floor(position / pitch + 0.5);
    worstWhileEngaged = Math.max(worstWhileEngaged, damage);
    if (tooth != engaged) {
      release();
      add(Math.min(engaged, tooth) + 1, Math.abs(tooth - engaged) - 1, damage);
      engaged = tooth;
      worstWhileEngaged = damage;
    }
  }

  /** Takes the load off the tooth that is engaged, so that its next load counts by itself. */
  void release() {
    add(engaged, 1, worstWhileEngaged);
    worstWhileEngaged = 0;
  }

  double worstTooth() {
    release();
    double damage = 0;
    double worst = 0;
    for (int i = 0; i < differences.length - 1; i++) {
      damage += differences[i];
      worst = Math.max(worst, damage);
    }
    return ofEveryTooth + worst;
  }

  private void add(long first, long count, double damage) {
    if (damage == 0) {
      return;
    }
    int teeth = differences.length - 1;
    long wholeTurns = count / teeth;
    ofEveryTooth += wholeTurns * damage;
    int start = Math.floorMod(first, teeth);
    int end = start + (int) (count % teeth);
    differences[start] += damage;
    differences[Math.min(end, teeth)] -= damage;
    if (end > teeth) {
      differences[0] += damage;
      differences[end - teeth] -= damage;
    }
  }
}
