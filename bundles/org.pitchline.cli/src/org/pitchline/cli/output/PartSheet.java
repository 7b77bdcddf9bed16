package org.pitchline.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.cli.console.TextTable;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;

/** All that the catalogue says of one part, with a row for each ratio of a reducer. */
public final class PartSheet {
  private PartSheet() {}

  public static void print(List<Part> variants, PrintWriter out) {
    Part first = variants.get(0);
    out.println(first.kind().keyword() + " " + first.name() + ": " + first.listing().description());
    List<Rating> known =
        Stream.of(Rating.values())
            .filter(rating -> variants.stream().anyMatch(part -> part.ratings().has(rating)))
            .toList();
    List<Rating> varying =
        known.stream()
            .filter(
                rating ->
                    variants.stream()
                        .anyMatch(part -> !part.rating(rating).equals(first.rating(rating))))
            .toList();
    var common = new TextTable("lrl");
    known.stream()
        .filter(rating -> !varying.contains(rating))
        .forEach(
            rating ->
                common.add(rating.keyword(), FigureText.rating(first, rating), rating.label()));
    common.print(out);
    out.println();
    if (!varying.isEmpty()) {
      byRatio(variants, varying).print(out);
      out.println();
    }
    ordering(first).print(out);
    out.println();
  }

  private static TextTable byRatio(List<Part> variants, List<Rating> ratings) {
    var table = new TextTable("r".repeat(ratings.size()));
    table.add(ratings.stream().map(Rating::keyword).toArray(String[]::new));
    table.add(ratings.stream().map(rating -> rating.unit().symbol()).toArray(String[]::new));
    for (Part part : variants) {
      table.add(ratings.stream().map(rating -> number(part, rating)).toArray(String[]::new));
    }
    return table;
  }

  private static String number(Part part, Rating rating) {
    OptionalDouble si = part.rating(rating);
    return si.isPresent()
        ? Numbers.format(rating.unit().fromSi(si.getAsDouble()), FigureText.SIZE_DIGITS)
        : "";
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
    if (part instanceof Motor motor) {
      motor
          .brakeVersion()
          .filter(brake -> !brake.ratings().known().isEmpty())
          .ifPresent(brake -> table.add("with brake", withBrake(brake)));
    }
    table.add("vendor", listing.company());
    Map<Origin, List<Rating>> origins = part.ratings().byOrigin();
    if (origins.isEmpty()) {
      table.add("source", listing.source());
    }
    origins.forEach(
        (origin, ratings) ->
            table.add("source", origin + (origins.size() > 1 ? ": " + keywords(ratings) : "")));
    if (!listing.guidance().current()) {
      table.add("note", "an older series, which auto does not offer");
    }
    listing.guidance().remarks().forEach(remark -> table.add("note", remark.text()));
    return table;
  }

  private static String keywords(List<Rating> ratings) {
    return ratings.stream().map(Rating::keyword).collect(Collectors.joining(", "));
  }

  /** The code of the version with a brake, and what is known of the figures that the brake sets. */
  private static String withBrake(Motor.BrakeVersion brake) {
    var words = new StringJoiner(", ").add(brake.listing().codePattern());
    for (Rating rating : brake.ratings().known()) {
      words.add(
          rating.keyword() + " " + rating.unit().show(brake.ratings().get(rating).orElseThrow()));
    }
    return words.toString();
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
