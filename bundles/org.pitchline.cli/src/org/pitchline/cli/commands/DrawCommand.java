package org.pitchline.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.core.result.Sizing;
import org.pitchline.export.DrawingFormat;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the layout of a spec, or of one of its axes. */
@Command(name = "draw", description = "Export the layout as a drawing or as a model.")
public final class DrawCommand implements Subcommand {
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
  public ExitStatus run(Streams streams) throws CommandException {
    DrawingFormat format =
        DrawingFormat.of(output)
            .orElseThrow(() -> new CommandException(output + " must end in .svg, .dxf or .xmi."));
    AnalyzedSpecs specs = AnalyzedSpecs.of(file);
    Exporter export = Exporter.of(specs, streams);
    List<Sizing> sizings =
        name == null ? specs.file().sizings() : specs.axis(name).sizing().stream().toList();
    Machine machine = LayoutBuilder.build(specs.file().title(), sizings);
    if (!DrawingFormat.canDraw(machine)) {
      throw new CommandException(
          "There is nothing to draw in "
              + (name == null ? file : name)
              + ". An axis needs a rack and a stroke, a ring, or a unit.");
    }
    export.write(output, out -> format.write(machine, out));
    return export.finish(machine);
  }
}
