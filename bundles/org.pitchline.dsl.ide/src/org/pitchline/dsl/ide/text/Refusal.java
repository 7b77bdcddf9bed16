package org.pitchline.dsl.ide.text;

/** An edit is not made. The message tells the user why, and what to do instead. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
