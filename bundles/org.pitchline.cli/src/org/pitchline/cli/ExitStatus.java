package org.pitchline.cli;

/** How a command ends, from best to worst. */
enum ExitStatus {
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
  int code() {
    return code;
  }

  ExitStatus worst(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
