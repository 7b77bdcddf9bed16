package org.pitchline.export.solid;

/** A layout gives no assembly, or one too large. The message is for the user. */
public final class SolidsException extends Exception {
  private static final long serialVersionUID = 1L;

  SolidsException(String message) {
    super(message);
  }
}
