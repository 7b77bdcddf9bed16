package org.pitchline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pitchline.export.Bill;
import org.pitchline.export.BillCsv;
import org.pitchline.export.BillFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the bill of materials of one spec or many. */
@Command(name = "bom", description = "List what to order.")
final class BomCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = "A spec, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .csv, .xlsx or .json file; without it, CSV on standard output.")
  private Path output;

  @Override
  public ExitStatus run(Streams streams) throws Refusal, IOException {
    BillFormat format =
        output == null
            ? BillFormat.CSV
            : BillFormat.of(output)
                .orElseThrow(() -> new Refusal(output + " must end in .csv, .xlsx or .json."));
    Design design = Design.of(paths);
    Export export = Export.of(design, streams);
    Bill bill = Bill.of(design.files().stream().map(Export::layout).toList());
    if (output == null) {
      BillCsv.print(bill, streams.out());
    } else {
      export.write(output, out -> format.write(bill, out));
    }
    streams.tell(bill.summary());
    return export.finish(bill);
  }
}
