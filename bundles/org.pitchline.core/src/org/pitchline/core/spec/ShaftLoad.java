package org.pitchline.core.spec;

/** A force on the output bearing, in N, at an arm in metres. */
public record ShaftLoad(double force, double arm) {
  /** No force. */
  public static final ShaftLoad NONE = new ShaftLoad(0, 0);
}
