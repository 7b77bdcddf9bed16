package org.pitchline.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.pitchline.dsl.diagnostic.InternalFaults;

/** Writes each internal fault, with its stack trace, to the log, and says where that is. */
public final class FaultLog extends Handler {
  /** Held here, because Java forgets a logger, and its handlers, that nothing refers to. */
  private static final Logger FAULTS = Logger.getLogger(InternalFaults.LOGGER);

  private static final long LARGEST_BYTES = 1 << 20;

  private final Path file;
  private final Consumer<String> user;
  private boolean told;

  FaultLog(Path file, Consumer<String> user) {
    this.file = file;
    this.user = user;
  }

  /** Takes the faults of this process. The file is not touched until there is one. */
  public static void install(Consumer<String> user) {
    FAULTS.setUseParentHandlers(false);
    FAULTS.addHandler(new FaultLog(file(), user));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> InternalFaults.log("The thread " + thread.getName() + " ended.", fault));
  }

  /** Where this user's faults are written. */
  public static Path file() {
    return Installation.ofThisUser().log();
  }

  @Override
  public synchronized void publish(LogRecord fault) {
    String entry = new SimpleFormatter().format(fault);
    try {
      Files.createDirectories(file.getParent());
      // A language server can meet the same fault at each key.
      if (file.toFile().length() > LARGEST_BYTES) {
        Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      if (!told) {
        told = true;
        user.accept("The stack trace of an internal fault is in " + file);
      }
    } catch (IOException notWritable) {
      user.accept(entry);
    }
  }

  @Override
  public void flush() {
    // Each entry is written at once.
  }

  @Override
  public void close() {
    // Nothing is kept open.
  }
}
