package org.pitchline.cli.console;

/** How a command ends, from best to worst. */
public enum ExitStatus {
  /** All is well. */
  OK(0),
  /** A check fails. */
  FAILED(1),
  /** The input or the call is wrong. */
  WRONG(2);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** The exit status of the process. */
  public int code() {
    return code;
  }

  public ExitStatus worst(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
