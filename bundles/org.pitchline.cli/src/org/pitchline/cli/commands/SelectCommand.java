package org.pitchline.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.console.TextTable;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.CheckText;
import org.pitchline.cli.output.DiagnosticText;
import org.pitchline.cli.output.FigureText;
import org.pitchline.cli.output.Json;
import org.pitchline.core.Sizer;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.core.spec.Spec;
import org.pitchline.dsl.analysis.AnalyzedAxis;
import org.pitchline.dsl.diagnostic.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Ranks the catalogue's parts for one axis. */
@Command(
    name = "select",
    description = "Rank the parts for one axis, and say why each rejected one fails.")
public final class SelectCommand implements Subcommand {
  private enum Format {
    TEXT,
    JSON
  }

  /** The candidates for one kind of part, in the order in which {@code auto} tries them. */
  private record Ranking(PartKind kind, List<Candidate> candidates) {
    long accepted() {
      return candidates.stream().filter(candidate -> candidate.rejection().isEmpty()).count();
    }
  }

  @Parameters(paramLabel = "FILE", description = "The spec.")
  private Path file;

  @Option(
      names = "--axis",
      paramLabel = "NAME",
      description = "The axis; not needed where the spec has only one.")
  private String name;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public ExitStatus run(Streams streams) throws CommandException, IOException {
    AnalyzedSpecs specs = AnalyzedSpecs.of(file);
    DiagnosticText.print(
        specs.diagnostics().stream().filter(Diagnostic::wrongInput).toList(), streams.err());
    AnalyzedAxis axis = axis(specs);
    List<Ranking> rankings = rank(axis, new Sizer(specs.file().catalog()));
    switch (format) {
      case TEXT -> text(rankings, streams.out());
      case JSON -> Json.print(streams.out(), json -> json(axis, rankings, json));
    }
    if (specs.file().hasWrongInput()) {
      return ExitStatus.WRONG;
    }
    return rankings.stream().allMatch(ranking -> ranking.accepted() > 0)
        ? ExitStatus.OK
        : ExitStatus.FAILED;
  }

  private AnalyzedAxis axis(AnalyzedSpecs specs) throws CommandException {
    if (name != null) {
      return specs.axis(name);
    }
    if (specs.file().axes().size() != 1) {
      throw new CommandException("Name an axis of " + file + " with --axis. " + specs.axisNames());
    }
    return specs.file().axes().get(0);
  }

  private static List<Ranking> rank(AnalyzedAxis axis, Sizer sizer) throws CommandException {
    if (axis.spec().isEmpty() || axis.sizing().isEmpty()) {
      throw new CommandException(
          "Nothing is ranked for " + axis.name() + ", because its input is wrong.");
    }
    Spec spec = axis.spec().get();

    List<PartKind> kinds = sizer.selectable(spec);
    if (kinds.isEmpty()) {
      throw new CommandException(
          axis.name() + " has no rack, ring, ring unit, gearbox or motor to select.");
    }
    return kinds.stream().map(kind -> new Ranking(kind, sizer.candidates(spec, kind))).toList();
  }

  private static void text(List<Ranking> rankings, PrintWriter out) {
    for (Ranking ranking : rankings) {
      out.println(
          ranking.kind().keyword()
              + ": "
              + ranking.accepted()
              + " of "
              + ranking.candidates().size()
              + " would do");
      var table = new TextTable("llrrl");
      table.add("", "part", "used", "life", "verdict");
      ranking.candidates().stream()
          .sorted(Comparator.comparing(candidate -> candidate.rejection().isPresent()))
          .forEach(candidate -> table.add(row(candidate)));
      table.print(out);
      out.println();
    }
    out.println("* is the part that the axis has now.");
  }

  private static String[] row(Candidate candidate) {
    return new String[] {
      candidate.chosen() ? "*" : " ",
      candidate.part().name() + FigureText.ratio(candidate.ratio()),
      FigureText.percent(candidate.utilisation()),
      candidate.life().map(Measure::toString).orElse(""),
      candidate
          .rejection()
          .map(reason -> "rejected: " + reason)
          .orElse(CheckText.word(candidate.status()))
    };
  }

  private void json(AnalyzedAxis axis, List<Ranking> rankings, JsonWriter json) throws IOException {
    json.name("format").value(Json.FORMAT);
    json.name("file").value(file.toString()).name("axis").value(axis.name());
    json.name("candidates").beginArray();
    for (Ranking ranking : rankings) {
      for (Candidate candidate : ranking.candidates()) {
        json.beginObject();
        json.name("kind").value(ranking.kind().keyword());
        json.name("part").value(candidate.part().name().toString());
        if (candidate.ratio().isPresent()) {
          Json.number(json, "ratio", candidate.ratio());
        }
        json.name("status").value(candidate.status().id());
        json.name("chosen").value(candidate.chosen());
        if (candidate.utilisation().isPresent()) {
          Json.number(json, "utilisation", candidate.utilisation());
        }
        if (candidate.life().isPresent()) {
          Json.number(json, "life", candidate.life());
        }
        json.name("rejection").value(candidate.rejection().orElse(null));
        json.endObject();
      }
    }
    json.endArray();
  }
}
