package org.pitchline.cli;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.core.result.Sizing;
import org.pitchline.export.Report;
import org.pitchline.model.layout.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the calculation report of a spec. */
@Command(name = "report", description = "Write the calculation report.")
final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "An .html file.")
  private Path output;

  @Override
  public ExitStatus run(Streams streams) throws Refusal {
    if (!output.toString().matches("(?is).*\\.html?")) {
      throw new Refusal(output + " must end in .html. For a PDF, print that file from a browser.");
    }
    Design design = Design.of(file);
    Export export = Export.of(design, streams);
    List<Sizing> sizings = design.file().sizings();
    if (sizings.isEmpty()) {
      throw new Refusal(file + " has no axis, indexer or mesh to report on.");
    }
    Machine machine = Export.layout(design.file());
    export.write(output, out -> Report.write(machine, sizings, design.file().source().text(), out));
    return export.finish(machine);
  }
}
