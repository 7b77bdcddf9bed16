package org.pitchline.core.result;

/** Stops a calculation whose input does not fit together. It never leaves the core. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  /** Returns the exception for a finding. It has no stack trace, since it reports no bug. */
  public InputException(FindingCode code, Place place, String message, Remedy... remedies) {
    super(message, null, false, false);
    finding = code.at(place, message, remedies);
  }

  /** Returns what is wrong, and where. */
  public Finding finding() {
    return finding;
  }
}
