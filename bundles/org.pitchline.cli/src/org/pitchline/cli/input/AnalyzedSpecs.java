package org.pitchline.cli.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.source.Region;

/** The specs that one command was given, analysed. */
public final class AnalyzedSpecs {
  private final List<Analysis> files;
  private final List<Diagnostic> diagnostics;

  private AnalyzedSpecs(List<Analysis> files) {
    this.files = files;
    this.diagnostics = distinctDiagnostics(files);
  }

  /** Analyses files, and the specs below folders. */
  public static AnalyzedSpecs of(List<Path> paths) throws CommandException {
    var analyzer = new Analyzer();
    // Xtext is still loading on the other core, so the usual tables are read meanwhile.
    Stream.of(PartKind.RACK, PartKind.GEARBOX, PartKind.MOTOR).forEach(analyzer.catalog()::parts);
    GrammarLoader.load();
    return new AnalyzedSpecs(SpecPaths.expand(paths).stream().map(analyzer::analyze).toList());
  }

  /** Analyses one file. */
  public static AnalyzedSpecs of(Path file) throws CommandException {
    if (Files.isDirectory(file)) {
      throw new CommandException(file + " is a folder. This command takes one .axis file.");
    }
    return of(List.of(file));
  }

  /** A file that several others import has its say once. */
  private static List<Diagnostic> distinctDiagnostics(List<Analysis> files) {
    record Remark(Path file, Region region, String code, String message) {}
    Map<Remark, Diagnostic> distinct = new LinkedHashMap<>();
    for (Analysis file : files) {
      for (Diagnostic found : file.diagnostics()) {
        Path path = found.file().toAbsolutePath().normalize();
        distinct.putIfAbsent(
            new Remark(path, found.region(), found.code(), found.message()), found);
      }
    }
    return List.copyOf(distinct.values());
  }

  public List<Analysis> files() {
    return files;
  }

  /** The file of a design that was made from one. */
  public Analysis file() {
    return files.get(0);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The axis, indexer or mesh of this name in {@link #file()}. */
  public AnalyzedAxis axis(String name) throws CommandException {
    Optional<AnalyzedAxis> axis = file().axis(name);
    if (axis.isEmpty()) {
      throw new CommandException(
          file().source().file() + " has no axis '" + name + "'. " + axisNames());
    }
    return axis.get();
  }

  /** A sentence that lists the axes of {@link #file()}. */
  public String axisNames() {
    List<String> names = file().axes().stream().map(AnalyzedAxis::name).toList();
    return names.isEmpty() ? "It has no axes." : "It has " + String.join(", ", names) + ".";
  }

  /** The verdict on each axis of each file. */
  public Stream<Status> verdicts() {
    return files.stream().flatMap(file -> file.axes().stream()).map(AnalyzedAxis::status);
  }

  /** With {@code strict}, a warning or an unknown check counts as a failure. */
  public ExitStatus exitStatus(boolean strict) {
    Status worst = verdicts().reduce(Status.PASS, Status::worst);
    if (worst == Status.INVALID || files.stream().anyMatch(Analysis::hasWrongInput)) {
      return ExitStatus.WRONG;
    }
    boolean fails = worst == Status.FAIL || has(Severity.ERROR);
    boolean doubtful = worst == Status.UNKNOWN || has(Severity.WARNING);
    return fails || strict && doubtful ? ExitStatus.FAILED : ExitStatus.OK;
  }

  private boolean has(Severity severity) {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == severity);
  }
}
