package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.catalog.own.OwnTables;
import org.pitchline.core.Sizer;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Problems;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.files.trace.TraceCache;
import org.pitchline.files.trace.TraceException;
import org.pitchline.files.trace.TraceFile;
import org.pitchline.files.trace.TraceMapping;

/**
 * What one analysis looks up outside its text: catalogue parts, sizings, and the files that it
 * names.
 */
public final class Library {
  private final Catalog catalog;
  private final TraceCache traces;
  private final OwnTables tables;
  private final Map<String, Remembered> previous;
  private final Map<String, Remembered> sizings = new HashMap<>();
  private final Set<Path> dependencies = new LinkedHashSet<>();
  private final Map<Trace, List<String>> warnings = new IdentityHashMap<>();

  /** A spec and its sizing, kept so that an edit sizes only the axes that it changes. */
  public record Remembered(Spec spec, Catalog catalog, Sizing sizing) {}

  public Library(
      Catalog catalog, TraceCache traces, OwnTables tables, Map<String, Remembered> previous) {
    this.catalog = catalog;
    this.tables = tables;
    this.traces = traces;
    this.previous = previous;
  }

  /** Returns the library of an element's resource set; by default the vendors' catalogues. */
  static Library of(EObject element) {
    return (Library)
        element
            .eResource()
            .getResourceSet()
            .getLoadOptions()
            .computeIfAbsent(
                Library.class,
                absent ->
                    new Library(
                        VendorCatalog.standard(), new TraceCache(), new OwnTables(), Map.of()));
  }

  /** Becomes the library of some files, unless they have one. */
  public void serve(ResourceSet files) {
    files.getLoadOptions().putIfAbsent(Library.class, this);
  }

  /** Returns all that has been sized, by name. */
  public Map<String, Remembered> sizings() {
    return Map.copyOf(sizings);
  }

  Sizing size(Spec spec, Catalog parts) {
    Remembered known = previous.get(spec.name());
    if (known == null || known.catalog() != parts || !known.spec().equals(spec)) {
      known =
          new Remembered(spec, parts, TraceWarnings.addTo(new Sizer(parts).size(spec), spec, this));
    }
    sizings.put(spec.name(), known);
    return known.sizing();
  }

  /**
   * Returns the absolute path of every trace and table that has been named, whether or not it
   * exists.
   */
  public Set<Path> dependencies() {
    return Set.copyOf(dependencies);
  }

  /** Resolves a path against the file that names it, and notes the dependency. */
  Optional<Path> locate(String typed, EObject where, Code code, Problems problems) {
    try {
      Path file = problems.source().sibling(typed);
      dependOn(file);
      return Optional.of(file);
    } catch (InvalidPathException e) {
      problems.report(
          Clause.regionOf(where),
          code,
          quote(typed) + " is not a path on this system. " + e.getReason() + ".");
      return Optional.empty();
    }
  }

  /** Returns what was said of a trace's columns when it was read. */
  List<String> warningsOn(Trace trace) {
    return warnings.getOrDefault(trace, List.of());
  }

  void dependOn(Path file) {
    dependencies.add(file.toAbsolutePath().normalize());
  }

  /** Returns the parts that every file has. {@link FileCatalog} adds a file's own. */
  Catalog catalog() {
    return catalog;
  }

  OwnTables tables() {
    return tables;
  }

  /** Reads a trace, and keeps the warnings on it for the axes that use it. */
  TraceFile trace(Path file, String typed, TraceMapping mapping) throws TraceException {
    TraceFile read = traces.read(file, mapping);
    warnings.put(read.trace(), read.warnings().stream().map(each -> typed + ": " + each).toList());
    return read;
  }
}
