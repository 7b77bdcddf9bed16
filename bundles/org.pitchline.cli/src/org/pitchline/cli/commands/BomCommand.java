package org.pitchline.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.bill.BillCsv;
import org.pitchline.export.bill.BillFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the bill of materials of one spec or many. */
@Command(name = "bom", description = "List what to order.")
public final class BomCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A spec, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .csv, .xlsx or .json file; without it, CSV on standard output.")
  private Path output;

  @Override
  public ExitStatus run(Streams streams) throws CommandException, IOException {
    BillFormat format =
        output == null
            ? BillFormat.CSV
            : BillFormat.of(output)
                .orElseThrow(
                    () -> new CommandException(output + " must end in .csv, .xlsx or .json."));
    AnalyzedSpecs specs = AnalyzedSpecs.of(paths);
    Exporter export = Exporter.of(specs, streams);
    Bill bill = Bill.of(specs.files().stream().map(Exporter::layout).toList());
    if (output == null) {
      BillCsv.print(bill, streams.out());
    } else {
      export.write(output, out -> format.write(bill, out));
    }
    streams.tell(bill.summary());
    return export.finish(bill);
  }
}
