package org.pitchline.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitchline.cli.console.TextTable;
import org.pitchline.core.part.Listing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** All that the catalogue says of one part, with a column for each ratio of a reducer. */
public final class PartSheet {
  private PartSheet() {}

  public static void print(List<Part> variants, PrintWriter out) {
    Part first = variants.get(0);
    out.println(first.kind().keyword() + " " + first.name() + ": " + first.listing().description());
    var ratings = new TextTable("l" + "r".repeat(variants.size()) + "l");
    for (Rating rating : Rating.values()) {
      if (variants.stream().anyMatch(part -> part.ratings().has(rating))) {
        ratings.add(
            rating.keyword(),
            variants.stream().map(part -> FigureText.rating(part, rating)),
            rating.label());
      }
    }
    ratings.print(out);
    out.println();
    ordering(first).print(out);
    out.println();
  }

  private static TextTable ordering(Part part) {
    Listing listing = part.listing();
    var table = new TextTable("ll");
    if (part instanceof Rack rack) {
      lengths(
          "lengths",
          rack,
          length -> !length.bottom() && length.supply() == Rack.Supply.STANDARD,
          table);
      lengths(
          "cut lengths",
          rack,
          length -> !length.bottom() && length.supply() != Rack.Supply.STANDARD,
          table);
      lengths("with bottom holes", rack, Rack.Length::bottom, table);
    } else if (part instanceof Ring ring && !ring.segments().isEmpty()) {
      table.add(
          "segments",
          ring.segments().stream()
              .map(segment -> segment.teeth() + " teeth")
              .collect(Collectors.joining(", ")));
    } else if (part instanceof Motor motor && !motor.flanges().isEmpty()) {
      table.add(
          "flanges",
          motor.flanges().stream()
              .map(flange -> (flange.family() + " " + flange.code()).strip())
              .collect(Collectors.joining(", ")));
    }
    table.add(
        "order code",
        listing.codePattern() + (listing.codeInPart() ? " (confirm with vendor)" : ""));
    table.add("vendor", listing.company());
    table.add("source", listing.source());
    return table;
  }

  private static void lengths(
      String label, Rack rack, Predicate<Rack.Length> wanted, TextTable table) {
    List<String> sizes =
        rack.lengths().stream()
            .filter(wanted)
            .map(length -> Numbers.plain(DisplayUnit.MM.fromSi(length.size())))
            .toList();
    if (!sizes.isEmpty()) {
      table.add(label, String.join(", ", sizes) + " mm");
    }
  }
}
