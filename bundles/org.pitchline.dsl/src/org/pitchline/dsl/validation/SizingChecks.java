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
import org.pitchline.dsl.reading.Interpreter;
import org.pitchline.dsl.reading.ReadDeclaration;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.syntax.SpecTree;

/** Reports what the core finds in an axis or a mesh, each at the text that it is about. */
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
    if (sizable.getName() != null) {
      ReadDeclaration reading = Interpreter.read(sizable);
      reading.sized().ifPresent(sized -> report(sized.sizing(), sizable));
      reading
          .brokenInput()
          .map(input -> " is not sized, because the " + input + " has an error.")
          .map(why -> Code.NOT_SIZED.at(FileScopes.nameOf(sizable), quote(reading.name()) + why))
          .ifPresent(this::report);
    }
  }

  /** The warnings on a trace have been reported where it is named. */
  private void report(Sizing sizing, Sizable sizable) {
    Placement placement = new Placement(sizable);
    for (Finding finding : sizing.findings()) {
      if (!finding.code().equals(Code.TRACE_COLUMN.id())) {
        report(
            new Diagnostic(
                SpecTree.of(sizable).source(),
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
