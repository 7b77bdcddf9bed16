package org.pitchline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.export.Bill;
import org.pitchline.export.ExportException;
import org.pitchline.export.ExportFile;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/**
 * What the exporting commands share. Wrong input is refused, and a design that fails is exported
 * with a warning.
 */
final class Export {
  private final Design design;
  private final Streams streams;

  private Export(Design design, Streams streams) {
    this.design = design;
    this.streams = streams;
  }

  /** Prints the design's diagnostics on standard error, and refuses if its input is wrong. */
  static Export of(Design design, Streams streams) throws Refusal {
    DiagnosticText.print(
        design.diagnostics().stream().filter(found -> found.severity() != Severity.INFO).toList(),
        streams.err());
    if (design.exitStatus(false) == ExitStatus.WRONG) {
      throw new Refusal("Nothing was exported, because the input is wrong.");
    }
    return new Export(design, streams);
  }

  /** The layout of all the axes of a file. */
  static Machine layout(Analysis file) {
    return LayoutBuilder.build(file.title(), file.sizings());
  }

  /** Writes a file whole or not at all, and never over one that the design was read from. */
  void write(Path output, ExportFile.Content content) throws Refusal {
    Path target = SpecPaths.identity(output);
    for (Analysis file : design.files()) {
      Stream<Path> inputs =
          Stream.concat(Stream.of(file.source().file()), file.dependencies().stream());
      if (inputs.map(SpecPaths::identity).anyMatch(target::equals)) {
        throw new Refusal(
            output + " is an input of this design. Choose another name for the export.");
      }
    }
    try {
      ExportFile.write(output, content);
    } catch (ExportException e) {
      throw new Refusal(e.getMessage(), e);
    }
  }

  /** Says whether what was exported fails. */
  ExitStatus finish(Machine exported) {
    return finish(Bill.of(List.of(exported)));
  }

  /** Says whether anything on the bill fails. */
  ExitStatus finish(Bill exported) {
    List<String> failing = exported.failingAxes();
    if (failing.isEmpty()) {
      return ExitStatus.OK;
    }
    streams.tell("The export is marked as failing, because of " + String.join(", ", failing) + ".");
    return ExitStatus.FAILED;
  }
}
