package org.pitchline.dsl.ide.headroom;

/** What an axis is optimised for. */
public enum Goal {
  /** The shortest cycle with the mass as it is. */
  CYCLE,
  /** The most mass with the duty as it is. */
  PAYLOAD
}
