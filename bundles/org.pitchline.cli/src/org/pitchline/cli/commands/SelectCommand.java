package org.pitchline.cli.commands;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.DriveRanking;
import org.pitchline.cli.output.Json;
import org.pitchline.cli.output.PartRanking;
import org.pitchline.cli.output.SelectAnswer;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.ide.drives.DriveOffer;
import org.pitchline.dsl.ide.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks the catalogue's parts, or whole drives, for one axis. */
@Command(
    name = "select",
    description = "Rank the parts for one axis, and say why each rejected one fails.")
public final class SelectCommand implements Subcommand {
  @Mixin private final AxisArgument target = new AxisArgument();

  @Option(names = "--drives", description = "List the best whole drives side by side instead.")
  private boolean drives;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  @Override
  public ExitStatus run(Streams streams) throws CommandException, IOException {
    AnalyzedSpecs specs = target.analyze(streams);
    AnalyzedAxis axis = target.axisIn(specs);
    SelectAnswer ranking = drives ? drives(specs.file(), axis) : parts(specs.file(), axis);
    switch (format) {
      case TEXT -> ranking.print(streams.out());
      case JSON -> Json.printAbout(streams.out(), target.file(), axis.name(), ranking);
    }
    if (specs.file().hasWrongInput()) {
      return ExitStatus.WRONG;
    }
    return ranking.anyWouldDo() ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private static SelectAnswer drives(Analysis analysis, AnalyzedAxis axis) throws CommandException {
    try {
      return new DriveRanking(
          DriveOffer.allFor(analysis, axis.name()).stream().map(DriveOffer::drive).toList());
    } catch (Refusal refusal) {
      throw new CommandException(refusal.getMessage(), refusal);
    }
  }

  private static SelectAnswer parts(Analysis analysis, AnalyzedAxis axis) throws CommandException {
    if (axis.spec().isEmpty() || axis.sizing().isEmpty()) {
      throw new CommandException(
          "Nothing is ranked for " + axis.name() + ", because its input is wrong.");
    }
    Spec spec = axis.spec().get();
    var sizer = new Sizer(analysis.catalog());
    var candidates = new LinkedHashMap<PartKind, List<Candidate>>();
    sizer.selectable(spec).forEach(kind -> candidates.put(kind, sizer.candidates(spec, kind)));
    if (candidates.isEmpty()) {
      throw new CommandException(
          axis.name() + " has no rack, ring, ring unit, gearbox or motor to select.");
    }
    return new PartRanking(candidates);
  }
}
