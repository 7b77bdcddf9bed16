package org.pitchline.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * The workbench's class-data archive, which saves Java parsing and verifying most of its classes.
 * The first run writes it as it quits, so it holds what this user needed.
 */
final class ClassArchive {
  private final Path file;
  private final Path recording;

  /** An archive fits one build of the workbench and one Java, and is named after both. */
  ClassArchive(Path cache, String build) {
    String key = build + System.getProperty("java.home") + System.getProperty("java.vm.version");
    file = cache.resolve("classes-workbench-" + Integer.toHexString(key.hashCode()) + ".jsa");
    recording = cache.resolve("classes-recording-" + ProcessHandle.current().pid() + ".jsa");
  }

  /**
   * Java's options to use the archive, or to make it.
   *
   * @param mayRecord false with options of the user's, since Java refuses to record under some
   */
  List<String> options(boolean mayRecord) {
    if (file.toFile().length() > 0) {
      return List.of("-XX:SharedArchiveFile=" + file);
    }
    return mayRecord && Files.notExists(file) && javaHasItsOwn()
        ? List.of("-XX:ArchiveClassesAtExit=" + recording)
        : List.of();
  }

  /** Keeps what the workbench recorded as it quit. */
  synchronized void keep() {
    try {
      if (Files.exists(recording)) {
        Files.move(recording, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException notWritable) {
      // The next start is slower, and tries again.
    }
  }

  /**
   * Drops the recording of a run that failed.
   *
   * @param forGood whether recording may be the cause; an empty archive then saves trying again
   */
  synchronized void discard(boolean forGood) {
    try {
      Files.deleteIfExists(recording);
      if (forGood && Files.notExists(file)) {
        Files.createFile(file);
      }
    } catch (IOException notWritable) {
      // As above.
    }
  }

  /** Ours is a layer on Java's own archive, which a Java linked on another system lacks. */
  private static boolean javaHasItsOwn() {
    String home = System.getProperty("java.home");
    return Stream.of("lib", "bin")
        .anyMatch(folder -> Files.exists(Path.of(home, folder, "server", "classes.jsa")));
  }
}
