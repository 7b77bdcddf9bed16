package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user's terminal would, in one folder and with one environment. */
final class Shell {
  /** Only there to end a hang; long enough for a first build. */
  private static final Duration PATIENCE = Duration.ofMinutes(20);

  private final Path folder;
  private final Map<String, String> environment;

  Shell(Path folder) {
    this(folder, Map.of());
  }

  private Shell(Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.environment = environment;
  }

  Shell with(String variable, Object value) {
    var more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Shell(folder, more);
  }

  Outcome run(Object... command) throws IOException, InterruptedException {
    return start(command).await();
  }

  Job start(Object... command) throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Job(builder.start(), out, err);
  }

  /** A program that has been started. Closing it kills what is left of it. */
  record Job(Process process, Path out, Path err) implements AutoCloseable {
    Outcome await() throws IOException, InterruptedException {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        close();
        fail("The command hangs\n" + Files.readString(err));
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** What a program left behind. */
  record Outcome(int status, String out, String err) {
    /** The standard output of a program that must have succeeded. */
    String output() {
      assertEquals(0, status, out + err);
      return out;
    }
  }
}
