package org.pitchline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A whole process, measured from outside. */
record Program(List<String> words, Map<String, String> environment) {
  /** The time from its start to its end, in milliseconds. */
  double millis() throws IOException, InterruptedException {
    long start = System.nanoTime();
    await(start());
    return (System.nanoTime() - start) / 1e6;
  }

  /** Its peak resident memory in megabytes, as Linux reports it just before the end. */
  double megabytes() throws IOException, InterruptedException {
    Process process = start();
    double peak = 0;
    while (!process.waitFor(1, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, highWaterMark(process));
    }
    await(process);
    return peak;
  }

  private static double highWaterMark(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  Process start() throws IOException {
    var builder =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    return builder.start();
  }

  void await(Process process) throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      throw new IOException(words + " ended with status " + process.exitValue());
    }
  }
}
