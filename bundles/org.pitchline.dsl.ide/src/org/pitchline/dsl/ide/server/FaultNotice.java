package org.pitchline.dsl.ide.server;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** Shows where the log is at the first internal fault, since editors hide standard error. */
final class FaultNotice extends Handler {
  /** Held here, because Java forgets a logger, and its handlers, that nothing refers to. */
  private static final Logger FAULTS = Logger.getLogger(InternalFaults.LOGGER);

  private final LanguageClient client;
  private final Path log;
  private final AtomicBoolean shown = new AtomicBoolean();

  /** Listens for faults until it is closed. */
  FaultNotice(LanguageClient client, Path log) {
    this.client = client;
    this.log = log;
    FAULTS.addHandler(this);
  }

  @Override
  public void publish(LogRecord fault) {
    if (!shown.getAndSet(true)) {
      String message = fault.getMessage() + " Please report it. The stack trace is in " + log;
      client.showMessage(new MessageParams(MessageType.Error, message));
    }
  }

  @Override
  public void flush() {
    // The message is sent at once.
  }

  @Override
  public void close() {
    FAULTS.removeHandler(this);
  }
}
