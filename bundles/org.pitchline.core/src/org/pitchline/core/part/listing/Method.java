package org.pitchline.core.part.listing;

/** A published way to calculate, which the core carries out and the catalogue credits. */
public enum Method {
  /** The peak load, the mean load and the life of a roller pinion on its rack or ring. */
  ROLLER_SELECTION("The makers' selection method for roller pinions"),
  /** The mean and peak loads of a gearbox, and the inertia that its motor sees. */
  GEARBOX_SELECTION("The makers' selection method for gearboxes"),
  /** The torques, the power and the life of a cam indexer. */
  CAM_SELECTION("The makers' selection method for cam indexers"),
  /** The dimensions and inspection sizes of an involute pinion and its rack. */
  INVOLUTE_GEOMETRY("The geometry of involute gears");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  /** Returns what stands for the citation, where a catalogue has none. */
  public String title() {
    return title;
  }
}
