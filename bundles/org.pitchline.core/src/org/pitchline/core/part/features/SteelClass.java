package org.pitchline.core.part.features;

/**
 * The steels of gear teeth, with the endurance limits that ISO 6336-5 gives at a usual hardness.
 */
public enum SteelClass {
  /** Normalised, 150 HB. */
  PLAIN(340, 137),
  /** Quality MQ, 200 HV. */
  TEMPERED_CARBON(545, 211),
  /** Quality MQ, 250 HV. */
  TEMPERED_ALLOY(701, 293),
  /** 500 HV. The flank is MQ, and the root only ML, since few makers promise a hardened one. */
  INDUCTION_HARDENED(1152, 228),
  /** Quality MQ. */
  CASE_HARDENED(1500, 425);

  private final double flankLimit;
  private final double rootLimit;

  SteelClass(double flankMegapascals, double rootMegapascals) {
    flankLimit = flankMegapascals * 1e6;
    rootLimit = rootMegapascals * 1e6;
  }

  /** Returns σHlim in Pa. */
  public double flankLimit() {
    return flankLimit;
  }

  /** Returns σFlim in Pa. */
  public double rootLimit() {
    return rootLimit;
  }
}
