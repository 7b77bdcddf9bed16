package org.pitchline.dsl.validation;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.axis.Axis;
import org.pitchline.dsl.axis.Mesh;
import org.pitchline.dsl.axis.Sizable;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.ReadDeclaration;
import org.pitchline.dsl.reading.TraceWarnings;
import org.pitchline.dsl.source.SourceText;

/**
 * Reports what the core finds when it sizes an axis or a mesh, each at the text that it is about.
 */
public class SizingChecks extends TopicChecks {
  /** A mesh that the core refuses is an error also for those who import it. */
  @Check(CheckType.FAST)
  public void meshIsSized(Mesh mesh) {
    reportFindings(mesh);
  }

  @Check(CheckType.NORMAL)
  public void axisIsSized(Axis axis) {
    reportFindings(axis);
  }

  private void reportFindings(Sizable sizable) {
    if (sizable.getName() == null) {
      return;
    }
    ReadDeclaration reading = Interpreter.read(sizable);
    reading
        .problems()
        .brokenInput()
        .map(
            input ->
                quote(reading.name()) + " is not sized, because the " + input + " has an error.")
        .ifPresent(message -> report(new Rejection(reading.nameRegion(), Code.NOT_SIZED, message)));
    reading
        .sized()
        .ifPresent(
            sized -> report(sized.sizing(), new Placement(sizable), reading.problems().source()));
  }

  private void report(Sizing sizing, Placement placement, SourceText source) {
    for (Finding finding : sizing.findings()) {
      if (!TraceWarnings.includes(finding)) {
        report(
            new Diagnostic(
                source,
                placement.regionOf(finding.place()),
                finding.severity(),
                finding.code(),
                finding.message(),
                sizing.status() == Status.INVALID && finding.severity() == Severity.ERROR,
                List.of(),
                Optional.of(finding)));
      }
    }
  }
}
