package org.pitchline.dsl.analysis;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.Sizer;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.reading.Declarations;
import org.pitchline.dsl.reading.Library;
import org.pitchline.dsl.scope.Declared;
import org.pitchline.dsl.scope.DependencyOrder;
import org.pitchline.dsl.scope.Namespace;
import org.pitchline.dsl.scope.Problems;
import org.pitchline.dsl.scope.Sized;
import org.pitchline.dsl.syntax.Token;

/** Hands the axes and meshes of a file to the core, and places what it finds. */
final class SpecSizer {
  private final Sizer sizer;
  private final Library library;
  private final Map<String, AnalyzedAxis> previous;

  SpecSizer(Sizer sizer, Library library, Map<String, AnalyzedAxis> previous) {
    this.sizer = sizer;
    this.library = library;
    this.previous = previous;
  }

  /** Sizes a file's own declarations, each after those that it carries or replaces. */
  List<AnalyzedAxis> sizeAll(Namespace<Sized> names) {
    List<AnalyzedAxis> axes = new ArrayList<>();
    for (Declared<Sized> declared : DependencyOrder.of(names, Declarations::predecessors)) {
      Optional<Spec> spec = Declarations.readSpec(declared, library);
      spec.ifPresent(read -> size(declared, read, names));
      declared.release();
      Problems problems = declared.problems();
      problems
          .brokenInput()
          .ifPresent(
              input ->
                  problems.report(
                      declared.nameRegion(),
                      Code.NOT_SIZED,
                      quote(declared.name())
                          + " is not sized, because the "
                          + input
                          + " has an error."));
      axes.add(
          new AnalyzedAxis(
              declared.name(),
              Declarations.kindOf(declared),
              declared.excerpt().region(),
              declared.nameRegion(),
              spec,
              declared.value().map(Sized::sizing)));
    }
    return axes;
  }

  private void size(Declared<Sized> declared, Spec spec, Namespace<Sized> names) {
    Sizing sizing;
    try {
      sizing =
          unchanged(spec).orElseGet(() -> TraceWarnings.addTo(sizer.size(spec), spec, library));
    } catch (RuntimeException e) {
      String message = apology(quote(declared.name()), e);
      declared.problems().report(declared.nameRegion(), Code.INTERNAL_ERROR, message);
      return;
    }
    boolean invalid = sizing.status() == Status.INVALID;
    Placement placement = new Placement(declared);
    for (Finding finding : sizing.findings()) {
      if (TraceWarnings.includes(finding)) {
        continue;
      }
      boolean wrongInput = invalid && finding.severity() == Severity.ERROR;
      declared
          .problems()
          .report(
              new Diagnostic(
                  declared.problems().source(),
                  placement.regionOf(finding.place()),
                  finding.severity(),
                  finding.code(),
                  finding.message(),
                  wrongInput,
                  List.of()));
    }
    if (!invalid) {
      declared.define(new Sized(spec, sizing, riders(declared, names)));
    }
  }

  static String apology(String subject, RuntimeException fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String cause = trace.length == 0 ? fault.toString() : fault + " in " + trace[0];
    return "Pitchline failed on "
        + subject
        + " through a fault of its own. Please report it: "
        + cause;
  }

  private Optional<Sizing> unchanged(Spec spec) {
    return Optional.ofNullable(previous.get(spec.name()))
        .filter(axis -> axis.spec().equals(Optional.of(spec)))
        .flatMap(AnalyzedAxis::sizing);
  }

  private static Set<String> riders(Declared<Sized> declared, Namespace<Sized> names) {
    Set<String> riders = new LinkedHashSet<>();
    for (Token rider : Declarations.predecessors(declared)) {
      riders.add(rider.text());
      names
          .find(rider.text())
          .flatMap(Declared::value)
          .ifPresent(sized -> riders.addAll(sized.riders()));
    }
    return riders;
  }
}
