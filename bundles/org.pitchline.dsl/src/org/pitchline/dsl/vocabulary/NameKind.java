package org.pitchline.dsl.vocabulary;

/** What a name stands for. Each kind has names of its own, so a let and a duty may share one. */
public enum NameKind {
  /** A value. */
  LET("let"),
  /** A duty cycle. */
  DUTY("duty"),
  /** One of the user's own parts. */
  PART("part"),
  /** An involute mesh. */
  MESH("mesh"),
  /** A linear axis, a rotary axis or an indexer. It is not imported. */
  AXIS("axis");

  private final String noun;

  NameKind(String noun) {
    this.noun = noun;
  }

  /** Returns the word for it in a message. */
  public String noun() {
    return noun;
  }
}
