package org.pitchline.core.result;

import java.util.Locale;

/** What a spec describes. */
public enum SpecKind {
  LINEAR,
  ROTARY,
  INDEXER,
  MESH;

  /** Returns the word that JSON uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
