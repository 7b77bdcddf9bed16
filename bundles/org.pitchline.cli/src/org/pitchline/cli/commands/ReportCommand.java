package org.pitchline.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.export.report.Report;
import org.pitchline.model.layout.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the calculation report of a spec. */
@Command(name = "report", description = "Write the calculation report.")
public final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "An .html file.")
  private Path output;

  @Override
  public ExitStatus run(Streams streams) throws CommandException {
    if (!output.toString().matches("(?is).*\\.html?")) {
      throw new CommandException(
          output + " must end in .html. For a PDF, print that file from a browser.");
    }
    AnalyzedSpecs specs = AnalyzedSpecs.of(file);
    Exporter export = Exporter.of(specs, streams);
    List<Sizing> sizings = specs.file().sizings();
    if (sizings.isEmpty()) {
      throw new CommandException(file + " has no axis, indexer or mesh to report on.");
    }
    Machine machine = Exporter.layout(specs.file());
    export.write(output, out -> Report.write(machine, sizings, specs.file().source().text(), out));
    return export.finish(machine);
  }
}
