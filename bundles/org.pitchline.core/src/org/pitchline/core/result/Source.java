package org.pitchline.core.result;

/** Where a formula comes from. */
public enum Source {
  KAMO("Kamo Seiko, TCG Series catalogue (2024)"),
  RAS("RAS Reducer, roller pinion and rack catalogue"),
  APEX("Apex Dynamics, L-24 rack and pinion catalogue"),
  KHK("KHK, note on replacing a circular-pitch rack and pinion"),
  SATA("SATA, cam indexer catalogue"),
  MECHANICS("Elementary mechanics"),
  PITCHLINE("Pitchline's own rule, not a vendor's");

  private final String title;

  Source(String title) {
    this.title = title;
  }

  /** Returns the citation. */
  public String title() {
    return title;
  }

  /** Tells whether the rule is ours, which a report must say. */
  public boolean ours() {
    return this == PITCHLINE;
  }
}
