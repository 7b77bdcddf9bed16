package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.part.Catalog;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.files.trace.TraceCache;
import org.pitchline.files.trace.TraceException;
import org.pitchline.files.trace.TraceFile;

/** What one analysis looks up outside its text: catalogue parts, and the files that it names. */
public final class Library {
  private final Catalog catalog;
  private final TraceCache traces;
  private final Set<Path> dependencies = new LinkedHashSet<>();
  private final Map<Trace, List<String>> warnings = new IdentityHashMap<>();

  /** Starts with no file named. */
  public Library(Catalog catalog, TraceCache traces) {
    this.catalog = catalog;
    this.traces = traces;
  }

  /** Returns the absolute path of every file that has been named, whether or not it exists. */
  public Set<Path> dependencies() {
    return Set.copyOf(dependencies);
  }

  /** Resolves a path against the file that names it, and notes the dependency. */
  public Optional<Path> locate(String typed, EObject where, Code code, Problems problems) {
    try {
      Path file = problems.source().file().resolveSibling(typed.replace('\\', '/')).normalize();
      dependencies.add(file.toAbsolutePath().normalize());
      return Optional.of(file);
    } catch (InvalidPathException e) {
      problems.report(
          Regions.of(where),
          code,
          quote(typed) + " is not a path on this system. " + e.getReason() + ".");
      return Optional.empty();
    }
  }

  /** Returns what was said of a trace's columns when it was read. */
  public List<String> warningsOn(Trace trace) {
    return warnings.getOrDefault(trace, List.of());
  }

  Catalog catalog() {
    return catalog;
  }

  Optional<Trace> trace(String typed, Entry entry) {
    Optional<Path> file = locate(typed, entry.syntax(), Code.BAD_TRACE, entry.problems());
    if (file.isEmpty()) {
      return Optional.empty();
    }
    try {
      TraceFile read = traces.read(file.get());
      List<String> named = read.warnings().stream().map(warning -> typed + ": " + warning).toList();
      named.forEach(warning -> entry.report(Code.TRACE_COLUMN, warning));
      warnings.put(read.trace(), named);
      return Optional.of(read.trace());
    } catch (TraceException e) {
      entry.report(
          Code.BAD_TRACE,
          typed + (e.line() > 0 ? ", line " + e.line() : "") + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}
