package org.pitchline.cli.commands;

import java.nio.file.Path;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.DiagnosticText;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and the axis in it, for the commands that study one axis. */
final class AxisArgument {
  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(
      names = "--axis",
      paramLabel = "NAME",
      description = "The axis; not needed where the spec has only one.")
  private String name;

  Path file() {
    return file;
  }

  /** Analyses the file, and prints what is wrong with its input. */
  AnalyzedSpecs analyze(Streams streams) throws CommandException {
    AnalyzedSpecs specs = AnalyzedSpecs.of(file);
    DiagnosticText.print(
        specs.diagnostics().stream().filter(Diagnostic::wrongInput).toList(), streams.err());
    return specs;
  }

  AnalyzedAxis axisIn(AnalyzedSpecs specs) throws CommandException {
    if (name != null) {
      return specs.axis(name);
    }
    if (specs.file().axes().size() != 1) {
      throw new CommandException("Name an axis of " + file + " with --axis. " + specs.axisNames());
    }
    return specs.file().axes().get(0);
  }
}
