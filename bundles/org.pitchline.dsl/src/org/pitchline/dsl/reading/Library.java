package org.pitchline.dsl.reading;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.catalog.own.OwnTables;
import org.pitchline.core.Sizer;
import org.pitchline.core.motion.Step;
import org.pitchline.core.motion.Trace;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.files.trace.TraceCache;
import org.pitchline.files.trace.TraceException;
import org.pitchline.files.trace.TraceFile;
import org.pitchline.files.trace.TraceMapping;

/** What one analysis looks up outside its text: parts, sizings, and the files that it names. */
public final class Library {
  /** The parts that every file has. {@link FileCatalog} adds a file's own. */
  final Catalog catalog;

  final OwnTables tables;
  private final TraceCache traces;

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
    Map<Object, Object> options = element.eResource().getResourceSet().getLoadOptions();
    return (Library) options.computeIfAbsent(Library.class, absent -> standard());
  }

  private static Library standard() {
    return new Library(VendorCatalog.standard(), new TraceCache(), new OwnTables(), Map.of());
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
      Sizing sizing = new Sizer(parts).size(spec).with(traceWarnings(spec));
      known = new Remembered(spec, parts, sizing);
    }
    sizings.put(spec.name(), known);
    return known.sizing();
  }

  /** Returns the absolute path of every trace and table that has been named, found or not. */
  public Set<Path> dependencies() {
    return Set.copyOf(dependencies);
  }

  /** Resolves a path against the file that names it, and notes the dependency. */
  Path locate(EObject statement, String typed, Code code) throws Rejection {
    Path file = Imports.locate(statement, typed, code);
    dependencies.add(file.toAbsolutePath().normalize());
    return file;
  }

  /** A report shows only what a sizing holds, and its reader must learn of a load left out. */
  private List<Finding> traceWarnings(Spec spec) {
    List<Step> steps = spec instanceof AxisSpec axis ? axis.service().duty() : List.of();
    String code = Code.TRACE_COLUMN.id();
    return steps.stream()
        .filter(Step.Recorded.class::isInstance)
        .flatMap(step -> warnings.getOrDefault(((Step.Recorded) step).trace(), List.of()).stream())
        .distinct()
        .map(text -> new Finding(Severity.WARNING, code, text, Topic.DUTY.place(), List.of()))
        .toList();
  }

  /** Reads a trace, and keeps the warnings on it for the axes that use it. */
  TraceFile trace(Path file, String typed, TraceMapping mapping) throws TraceException {
    TraceFile read = traces.read(file, mapping);
    warnings.put(read.trace(), read.warnings().stream().map(each -> typed + ": " + each).toList());
    return read;
  }
}
