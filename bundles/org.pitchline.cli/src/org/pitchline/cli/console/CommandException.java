package org.pitchline.cli.console;

/** A command cannot do what was asked. The message says why, to the user; the status is 2. */
public final class CommandException extends Exception {
  private static final long serialVersionUID = 1L;

  public CommandException(String message) {
    super(message);
  }

  public CommandException(String message, Throwable cause) {
    super(message, cause);
  }
}
