package org.pitchline.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.input.SpecPaths;
import org.pitchline.cli.output.DiagnosticText;
import org.pitchline.core.result.Severity;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.file.ExportException;
import org.pitchline.export.file.ExportFile;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;

/**
 * What the exporting commands share. Wrong input is refused, and a design that fails is exported
 * with a warning.
 */
final class Exporter {
  private final AnalyzedSpecs specs;
  private final Streams streams;

  private Exporter(AnalyzedSpecs specs, Streams streams) {
    this.specs = specs;
    this.streams = streams;
  }

  /** Prints the design's diagnostics on standard error, and refuses if its input is wrong. */
  static Exporter of(AnalyzedSpecs specs, Streams streams) throws CommandException {
    DiagnosticText.print(
        specs.diagnostics().stream().filter(found -> found.severity() != Severity.INFO).toList(),
        streams.err());
    if (specs.exitStatus(false) == ExitStatus.WRONG) {
      throw new CommandException("Nothing was exported, because the input is wrong.");
    }
    return new Exporter(specs, streams);
  }

  /** The layout of all the axes of a file. */
  static Machine layout(Analysis file) {
    return LayoutBuilder.build(file.title(), file.sizings());
  }

  /** Writes a file whole or not at all, and never over one that the design was read from. */
  void write(Path output, ExportFile.Content content) throws CommandException {
    Path target = SpecPaths.identity(output);
    for (Analysis file : specs.files()) {
      Stream<Path> inputs =
          Stream.concat(Stream.of(file.source().file()), file.dependencies().stream());
      if (inputs.map(SpecPaths::identity).anyMatch(target::equals)) {
        throw new CommandException(
            output + " is an input of this design. Choose another name for the export.");
      }
    }
    try {
      ExportFile.write(output, content);
    } catch (ExportException e) {
      throw new CommandException(e.getMessage(), e);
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
