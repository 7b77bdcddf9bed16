package org.pitchline.core.strength;

import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.SteelClass;

/**
 * The stress that a tooth bears for a number of loads: two straight lines on log-log axes, from the
 * static limit down to the knee and on to 10¹⁰ loads. Beyond both ends it is level.
 *
 * @param staticLoads how often the static limit is borne
 * @param knee the endurance limit, which is borne {@code kneeLoads} times
 */
record FatigueCurve(double staticLimit, double staticLoads, double knee, double kneeLoads) {
  /** Rz of a cut fillet, in µm. */
  static final double ROOT_ROUGHNESS = 18;

  private static final double ENDLESS_LOADS = 1e10;
  private static final double ENDLESS_SHARE = 0.85;

  /**
   * Returns the curve of a flank on which no pitting is allowed.
   *
   * @param film ZL·Zv·ZR, for the lubricant, the speed and the roughness
   */
  static FatigueCurve ofFlank(Steel steel, double film) {
    return new FatigueCurve(1.6 * steel.flankLimit(), 1e5, film * steel.flankLimit(), 5e7);
  }

  /**
   * Returns the curve of a root.
   *
   * @param reversal YM, which is 1 for a load that never changes its sign
   */
  static FatigueCurve ofRoot(Steel steel, RootSection root, double reversal) {
    SteelClass kind = steel.kind();
    // The limits come from test gears whose own notch factor is 2.
    double limit = 2 * steel.rootLimit() * reversal;
    double layer = slipLayer(kind);
    double notchSupport =
        (1 + Math.sqrt(layer * (1 + 2 * root.sharpness()) / 5)) / (1 + Math.sqrt(1.2 * layer));
    return new FatigueCurve(
        2.5 * limit * staticNotchSupport(kind, root.notchFactor()),
        kind == SteelClass.CASE_HARDENED ? 1e3 : 1e4,
        limit
            * notchSupport
            * roughnessFactor(kind)
            * sizeFactor(kind, root.mesh().pinion().normalModule() * 1e3),
        3e6);
  }

  /** Returns the share of a tooth's life that one load uses up. */
  double damage(double stress) {
    if (stress > staticLimit) {
      return 1;
    }
    if (stress > knee) {
      return 1 / loads(stress, staticLimit, staticLoads);
    }
    return stress > endlessLimit() ? 1 / loads(stress, endlessLimit(), ENDLESS_LOADS) : 0;
  }

  /** Returns the stress under which a load does no damage. */
  double endlessLimit() {
    return ENDLESS_SHARE * knee;
  }

  /** Reads the line from the knee to another point. */
  private double loads(double stress, double otherStress, double otherLoads) {
    return kneeLoads
        * Math.pow(otherLoads / kneeLoads, Math.log(stress / knee) / Math.log(otherStress / knee));
  }

  /** Returns ρ' in mm. The root of an induction-hardened tooth is tempered carbon steel. */
  private static double slipLayer(SteelClass kind) {
    return switch (kind) {
      case PLAIN -> 0.0833;
      case TEMPERED_CARBON, INDUCTION_HARDENED -> 0.0281;
      case TEMPERED_ALLOY -> 0.0194;
      case CASE_HARDENED -> 0.0030;
    };
  }

  /** Returns Yδs. A steel that yields evens out the notch's peak under a single load. */
  private static double staticNotchSupport(SteelClass kind, double notch) {
    return switch (kind) {
      case PLAIN -> yielding(0.93 * Math.pow(200.0 / 300, 0.25), notch);
      case TEMPERED_CARBON, INDUCTION_HARDENED ->
          yielding(0.82 * Math.pow(300.0 / 500, 0.25), notch);
      case TEMPERED_ALLOY -> yielding(0.82 * Math.pow(300.0 / 600, 0.25), notch);
      case CASE_HARDENED -> 0.44 * notch + 0.12;
    };
  }

  private static double yielding(double ductility, double notch) {
    return (1 + ductility * (notch - 1)) / (1 + ductility);
  }

  /** Returns YR. */
  private static double roughnessFactor(SteelClass kind) {
    return kind == SteelClass.PLAIN
        ? 5.306 - 4.203 * Math.pow(ROOT_ROUGHNESS + 1, 0.01)
        : 1.674 - 0.529 * Math.pow(ROOT_ROUGHNESS + 1, 0.1);
  }

  /** Returns YX for a module in mm. Induction hardening takes the lower, hardened line. */
  private static double sizeFactor(SteelClass kind, double module) {
    boolean hardened = kind == SteelClass.CASE_HARDENED || kind == SteelClass.INDUCTION_HARDENED;
    return Math.min(
        1, hardened ? Math.max(0.8, 1.05 - 0.01 * module) : Math.max(0.85, 1.03 - 0.006 * module));
  }
}
