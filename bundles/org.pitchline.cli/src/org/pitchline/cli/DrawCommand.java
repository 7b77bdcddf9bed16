package org.pitchline.cli;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.core.result.Sizing;
import org.pitchline.export.DrawingFormat;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the layout of a spec, or of one of its axes. */
@Command(name = "draw", description = "Export the layout as a drawing or as a model.")
final class DrawCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(names = "--axis", paramLabel = "NAME", description = "Only this axis, indexer or mesh.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .svg, .dxf or .xmi file.")
  private Path output;

  @Override
  public ExitStatus run(Streams streams) throws Refusal {
    DrawingFormat format =
        DrawingFormat.of(output)
            .orElseThrow(() -> new Refusal(output + " must end in .svg, .dxf or .xmi."));
    Design design = Design.of(file);
    Export export = Export.of(design, streams);
    List<Sizing> sizings =
        name == null ? design.file().sizings() : design.axis(name).sizing().stream().toList();
    Machine machine = LayoutBuilder.build(design.file().title(), sizings);
    if (!DrawingFormat.canDraw(machine)) {
      throw new Refusal(
          "There is nothing to draw in "
              + (name == null ? file : name)
              + ". An axis needs a rack and a stroke, a ring, or a unit.");
    }
    export.write(output, out -> format.write(machine, out));
    return export.finish(machine);
  }
}
