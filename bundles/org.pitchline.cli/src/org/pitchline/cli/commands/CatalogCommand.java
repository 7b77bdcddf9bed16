package org.pitchline.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.catalog.own.OwnTable;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.console.ExitStatus;
import org.pitchline.cli.console.Streams;
import org.pitchline.cli.console.TextTable;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.cli.output.DiagnosticText;
import org.pitchline.cli.output.FigureText;
import org.pitchline.cli.output.PartSheet;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.dsl.diagnostic.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks parts up: the series on offer, the parts that match some words, or one part's figures. */
@Command(name = "catalog", description = "Look parts up by name, order code or description.")
public final class CatalogCommand implements Subcommand {
  /** The ratings that tell the parts of a list apart. */
  private static final List<Rating> MAIN_RATINGS =
      List.of(
          Rating.PITCH,
          Rating.PITCH_DIAMETER,
          Rating.RATIO,
          Rating.RATED_FORCE,
          Rating.PEAK_FORCE,
          Rating.RATED_TORQUE,
          Rating.PEAK_TORQUE,
          Rating.RATED_SPEED);

  @Parameters(
      paramLabel = "WORD",
      description =
          "A part, an order code, or words such as 'Kamo ring'. Without any, the series are listed.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--template",
      paramLabel = "KIND",
      description = "Write an empty table for your own parts: rack, ring, unit, gearbox or motor.")
  private String template;

  @Option(
      names = "--spec",
      paramLabel = "FILE",
      description = "Look among the parts of this spec's own tables too.")
  private Path spec;

  @Override
  public ExitStatus run(Streams streams) throws CommandException {
    if (template != null) {
      streams.out().println(OwnTable.template(templateKinds()));
      return ExitStatus.OK;
    }
    Catalog catalog = spec == null ? VendorCatalog.standard() : catalogOfSpec(streams);
    if (words.isEmpty()) {
      series(catalog, streams.out());
      return ExitStatus.OK;
    }
    List<Part> parts = find(catalog, String.join(" ", words));
    if (parts.stream().map(part -> part.name().model()).distinct().count() == 1) {
      grouped(parts, Part::name).forEach(variants -> PartSheet.print(variants, streams.out()));
    } else {
      grouped(parts, Part::kind).forEach(sameKind -> list(sameKind, streams.out()));
    }
    return ExitStatus.OK;
  }

  private List<PartKind> templateKinds() throws CommandException {
    List<PartKind> kinds = PartKind.byKeyword(template);
    if (kinds.isEmpty() || !words.isEmpty() || spec != null) {
      throw new CommandException(
          "--template takes one of rack, ring, unit, gearbox and motor, and nothing else.");
    }
    return kinds;
  }

  private Catalog catalogOfSpec(Streams streams) throws CommandException {
    AnalyzedSpecs specs = AnalyzedSpecs.of(spec);
    if (specs.file().hasWrongInput()) {
      DiagnosticText.print(
          specs.diagnostics().stream().filter(Diagnostic::wrongInput).toList(), streams.err());
      throw new CommandException(
          "The parts of " + spec + " are not listed, because its input is wrong.");
    }
    return specs.file().catalog();
  }

  private static List<Part> find(Catalog catalog, String query) throws CommandException {
    List<Part> found = catalog.search(query);
    if (found.isEmpty()) {
      List<String> nearest =
          Stream.of(PartKind.values())
              .flatMap(kind -> catalog.nearest(kind, query).stream())
              .map(PartName::toString)
              .limit(5)
              .toList();
      throw new CommandException(
          "No part matches '"
              + query
              + "'. "
              + (nearest.isEmpty()
                  ? "'pitchline catalog' lists the series."
                  : "The nearest are " + String.join(", ", nearest) + "."));
    }
    List<Part> exact =
        found.stream()
            .filter(
                part ->
                    query.equalsIgnoreCase(part.name().toString())
                        || query.equalsIgnoreCase(part.name().model()))
            .toList();
    return exact.isEmpty() ? found : exact;
  }

  private static void series(Catalog catalog, PrintWriter out) {
    var table = new TextTable("llrl");
    table.add("kind", "vendor", "parts", "series");
    for (PartKind kind : PartKind.values()) {
      for (List<Part> offer : grouped(catalog.parts(kind), part -> part.name().vendor())) {
        String series =
            offer.stream()
                .map(part -> part.listing().series())
                .distinct()
                .collect(Collectors.joining(" "));
        table.add(
            kind.keyword(), offer.get(0).name().vendor(), String.valueOf(offer.size()), series);
      }
    }
    table.print(out);
  }

  private static void list(List<Part> parts, PrintWriter out) {
    List<Rating> ratings =
        MAIN_RATINGS.stream()
            .filter(rating -> parts.stream().anyMatch(part -> part.ratings().has(rating)))
            .toList();
    var table = new TextTable("l" + "r".repeat(ratings.size()) + "l");
    table.add(parts.get(0).kind().keyword(), ratings.stream().map(Rating::keyword), "description");
    for (Part part : parts) {
      table.add(
          part.name().toString(),
          ratings.stream().map(rating -> FigureText.rating(part, rating)),
          part.listing().description());
    }
    table.print(out);
    out.println();
  }

  private static <K> Collection<List<Part>> grouped(List<Part> parts, Function<Part, K> key) {
    return parts.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
