package org.pitchline.cli;

/** A command cannot do what was asked. The message says why, to the user; the status is 2. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }

  Refusal(String message, Throwable cause) {
    super(message, cause);
  }
}
