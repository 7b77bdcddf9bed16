package org.pitchline.files.trace;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchline.files.table.TableException;
import org.pitchline.files.text.TextException;

/**
 * Reads each trace once, and again only when its size or modification time has changed. A fault is
 * remembered like a result. Traces give way when memory runs short. Safe for several threads.
 */
public final class TraceCache {
  record Version(long size, FileTime modified, Object identity) {}

  private record Outcome(Version version, TraceFile trace, TraceException fault) {}

  private record Request(Path file, TraceMapping mapping) {}

  private final Map<Request, SoftReference<Outcome>> outcomes = new HashMap<>();

  /** The trace in a file that needs no help from the spec. */
  public TraceFile read(Path file) throws TraceException {
    return read(file, TraceMapping.NONE);
  }

  /** The trace in the present version of a file. */
  public synchronized TraceFile read(Path file, TraceMapping mapping) throws TraceException {
    var key = new Request(file.toAbsolutePath().normalize(), mapping);
    Version version = versionOf(key.file());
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

  private Outcome load(Request request, Version version) throws TraceException {
    Outcome outcome;
    try {
      outcome =
          new Outcome(version, TraceReader.open(request.file(), request.mapping()).read(), null);
    } catch (TableException fault) {
      outcome = new Outcome(version, null, TraceException.of(fault));
    } catch (IOException refusal) {
      // Not remembered: a lock or a permission can be lifted with no change to the file.
      throw unreadable(request.file(), refusal);
    }
    outcomes.put(request, new SoftReference<>(outcome));
    return outcome;
  }

  static Version versionOf(Path file) throws TraceException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isOther()) {
        throw new TraceException(0, "This is a device or a pipe, not a file.", List.of());
      }
      return new Version(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    } catch (IOException refusal) {
      throw unreadable(file, refusal);
    }
  }

  static TraceException unreadable(Path file, IOException refusal) {
    return new TraceException(0, TextException.of(file, refusal).getMessage(), List.of());
  }
}
