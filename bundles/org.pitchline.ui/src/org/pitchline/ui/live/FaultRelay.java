package org.pitchline.ui.live;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.core.runtime.ILog;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** Passes the language's internal faults, which know nothing of Eclipse, to the platform's log. */
final class FaultRelay extends Handler {
  /** Held here, because Java forgets a logger, and its handlers, that nothing refers to. */
  private static final Logger FAULTS = Logger.getLogger(InternalFaults.LOGGER);

  private FaultRelay() {}

  static void install() {
    FAULTS.setUseParentHandlers(false);
    FAULTS.addHandler(new FaultRelay());
  }

  @Override
  public void publish(LogRecord fault) {
    ILog.get().error(fault.getMessage(), fault.getThrown());
  }

  @Override
  public void flush() {
    // Each entry is passed on at once.
  }

  @Override
  public void close() {
    // Nothing is kept open.
  }
}
