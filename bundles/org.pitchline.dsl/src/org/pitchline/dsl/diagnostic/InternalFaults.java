package org.pitchline.dsl.diagnostic;

import org.pitchline.dsl.source.Region;

/** Deals with the faults that are Pitchline's own. */
public final class InternalFaults {
  /** The name of the {@code java.util.logging} logger that gets each fault with its stack trace. */
  public static final String LOGGER = "org.pitchline";

  private InternalFaults() {}

  /** Logs a fault, and returns the error that tells the user of it. */
  public static Rejection report(Region region, String subject, Throwable fault) {
    String message = "Pitchline failed on " + subject + " through a fault of its own.";
    log(message, fault);
    StackTraceElement[] trace = fault.getStackTrace();
    String cause = trace.length == 0 ? fault.toString() : fault + " in " + trace[0];
    return Code.INTERNAL_ERROR.at(region, message + " Please report it: " + cause);
  }

  public static void log(String message, Throwable fault) {
    System.getLogger(LOGGER).log(System.Logger.Level.ERROR, message, fault);
  }
}
