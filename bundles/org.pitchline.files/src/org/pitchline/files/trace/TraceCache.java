package org.pitchline.files.trace;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.pitchline.files.text.TextException;

/**
 * Reads each trace once, and again only when its size or modification time has changed. A fault is
 * remembered like a result. Traces give way when memory runs short. Safe for several threads.
 */
public final class TraceCache {
  private record Version(long size, FileTime modified, Object identity) {}

  private record Outcome(Version version, TraceFile trace, TraceException fault) {}

  private final Map<Path, SoftReference<Outcome>> outcomes = new HashMap<>();

  /** The trace in a file as it is now. */
  public synchronized TraceFile read(Path file) throws TraceException {
    Path key = file.toAbsolutePath().normalize();
    Version version = versionOf(key);
    SoftReference<Outcome> kept = outcomes.get(key);
    Outcome outcome = kept == null ? null : kept.get();
    if (outcome == null || !outcome.version().equals(version)) {
      outcomes.values().removeIf(other -> other.refersTo(null));
      outcome = load(key, version);
    }
    if (outcome.fault() != null) {
      throw outcome.fault();
    }
    return outcome.trace();
  }

  private Outcome load(Path file, Version version) throws TraceException {
    Outcome outcome;
    try {
      outcome = new Outcome(version, Recording.read(file).derive(), null);
    } catch (TraceException fault) {
      outcome = new Outcome(version, null, fault);
    } catch (IOException refusal) {
      // Not remembered: a lock or a permission can be lifted with no change to the file.
      throw unreadable(file, refusal);
    }
    outcomes.put(file, new SoftReference<>(outcome));
    return outcome;
  }

  private static Version versionOf(Path file) throws TraceException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isOther()) {
        throw new TraceException("This is a device or a pipe, not a file.");
      }
      return new Version(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    } catch (IOException refusal) {
      throw unreadable(file, refusal);
    }
  }

  private static TraceException unreadable(Path file, IOException refusal) {
    return new TraceException(TextException.of(file, refusal).getMessage());
  }
}
