package org.pitchline.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.export.DrawingFormat;
import org.pitchline.export.solid.MachineSolids;
import org.pitchline.export.solid.SolidsException;
import org.pitchline.export.step.StepFile;
import org.pitchline.model.LayoutBuilder;
import org.pitchline.model.layout.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports the layout of a spec, or of one of its axes. */
@Command(name = "draw", description = "Export the layout as a drawing, as solids or as a model.")
public final class DrawCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(names = "--axis", paramLabel = "NAME", description = "Only this axis, indexer or mesh.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .svg, .dxf, .step or .xmi file.")
  private Path output;

  @Option(names = "--plain", description = "Leave the teeth out of a .step file.")
  private boolean plain;

  @Override
  public ExitStatus run(Streams streams) throws CommandException {
    Optional<DrawingFormat> drawing = DrawingFormat.of(output);
    if (drawing.isEmpty() && !StepFile.isNamed(output)) {
      throw new CommandException(output + " must end in .svg, .dxf, .step or .xmi.");
    }
    if (drawing.isPresent() && plain) {
      throw new CommandException("--plain is for solids. Name a .step file, or leave it out.");
    }
    AnalyzedSpecs specs = AnalyzedSpecs.of(file);
    Exporter export = Exporter.of(specs, streams);
    Machine machine = layout(specs);
    if (drawing.isPresent()) {
      export.write(output, out -> drawing.get().write(machine, out));
    } else {
      MachineSolids solids = solids(machine);
      export.write(output, out -> StepFile.write(solids, out));
      solids.omissions().forEach(streams::tell);
    }
    return export.finish(machine);
  }

  private Machine layout(AnalyzedSpecs specs) throws CommandException {
    List<Sizing> sizings =
        name == null ? specs.file().sizings() : specs.axis(name).sizing().stream().toList();
    Machine machine = LayoutBuilder.build(specs.file().title(), sizings);
    if (!DrawingFormat.canDraw(machine)) {
      throw new CommandException(
          "There is nothing to draw in "
              + (name == null ? file : name)
              + ". An axis needs a rack and a stroke, a ring, or a unit.");
    }
    return machine;
  }

  private MachineSolids solids(Machine machine) throws CommandException {
    try {
      return new MachineSolids(machine, plain);
    } catch (SolidsException e) {
      throw new CommandException(e.getMessage(), e);
    }
  }
}
