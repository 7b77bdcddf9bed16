package org.pitchline.dsl.ide.hover;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Working;
import org.pitchline.dsl.vocabulary.Property;

/** Writes parts, results and properties out in the Markdown that every front end can show. */
public final class Descriptions {
  /** The ratings that tell parts apart at a glance. */
  private static final Set<Rating> HEADLINES =
      EnumSet.of(Rating.RATED_FORCE, Rating.PEAK_FORCE, Rating.RATED_TORQUE, Rating.PEAK_TORQUE);

  private static final Set<Rating> PEAKS = EnumSet.of(Rating.PEAK_FORCE, Rating.PEAK_TORQUE);

  private Descriptions() {}

  public static String of(Part part) {
    List<String> ratings = new ArrayList<>();
    for (Rating rating : part.ratings().known()) {
      String figure = shown(part, rating) + whose(part.ratings().isUsers(rating));
      ratings.add(label(part, rating) + ": " + figure);
    }
    boolean nameless = part.name().model().isEmpty();
    String name = nameless ? "Your own " + part.kind().keyword() : part.name().toString();
    return paragraphs(
        joined(": ", bold(name), escaped(part.listing().description())),
        ratings.isEmpty() ? "No rating is published." : list(ratings),
        escaped(sources(part)));
  }

  private static String sources(Part part) {
    Map<Origin, List<Rating>> origins = part.ratings().byOrigin();
    if (origins.isEmpty()) {
      return part.listing().source().isEmpty() ? "" : "Source: " + part.listing().source();
    }
    var lines = new StringJoiner("\n\n");
    for (Origin origin : origins.keySet()) {
      String figures = English.all(origins.get(origin).stream().map(Rating::keyword).toList());
      lines.add("Source" + (origins.size() > 1 ? " of " + figures : "") + ": " + origin);
    }
    return lines.toString();
  }

  /** A part's main ratings in a few words. */
  public static String headline(Part part) {
    return HEADLINES.stream()
        .filter(part.ratings()::has)
        .map(rating -> (PEAKS.contains(rating) ? "peak" : "rated") + " " + shown(part, rating))
        .collect(Collectors.joining(", "));
  }

  public static String of(Result result) {
    Working working = result.working();
    String formula = working.formula();
    String numbers = working.substituted();
    String sum = numbers.equals(formula) ? formula : "  " + formula + "\n= " + numbers;
    List<String> terms = new ArrayList<>();
    for (var term : working.terms()) {
      String meaning = escaped(term.meaning()) + whose(term.usersRating());
      terms.add("`" + term.symbol() + "` = " + term.value() + ": " + meaning);
    }
    String value = bold(result.kind().label()) + " = " + result.text();
    return paragraphs(
        value,
        formula.isEmpty() ? "" : code(sum),
        list(terms),
        "Source: " + working.source().title());
  }

  private static String whose(boolean users) {
    return users ? " (your figure)" : "";
  }

  /** One line for a list of checks, such as "Peak force 1319 N, at most 1700 N (78 %): pass". */
  public static String of(Check check) {
    String value = check.value().map(measure -> " " + measure).orElse("");
    String side = check.bound() == Bound.AT_MOST ? "at most " : "at least ";
    String limit =
        check
            .limit()
            .map(measure -> ", " + (check.required() ? "required " : "") + side + measure)
            .orElse(", no rating");
    boolean measured = check.utilisation().isPresent() && check.status() != Status.UNKNOWN;
    String used = measured ? " (" + Numbers.percent(check.utilisation().getAsDouble()) + ")" : "";
    String status = check.status() == Status.PASS ? check.status().id() : bold(check.status().id());
    return check.result().label() + value + limit + used + ": " + status;
  }

  public static String of(Property property) {
    String takes = property.isFlag() ? "" : property.value().description();
    return paragraphs(
        bold(property.key()) + ": " + property.meaning(),
        takes.isEmpty() ? "" : "Takes " + escaped(takes) + ".",
        property.fallback().isEmpty() ? "" : "Default: " + escaped(property.fallback()) + ".");
  }

  public static String paragraphs(String... paragraphs) {
    return joined("\n\n", paragraphs);
  }

  /** Joins the texts that are not empty. */
  public static String joined(String between, String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(between));
  }

  static String list(List<String> items) {
    return items.stream().map(item -> "- " + item).collect(Collectors.joining("\n"));
  }

  static String bold(String text) {
    return "**" + text + "**";
  }

  static String code(String lines) {
    return "```\n" + lines.replace("```", "'''") + "\n```";
  }

  /** Keeps text, which may be the user's, from being read as markup. */
  public static String escaped(String text) {
    return text.replace('*', '·').replace('`', '\'').replace("<", "‹").replace("](", "] (");
  }

  /** Only racks and rings come in pieces. */
  private static String label(Part part, Rating rating) {
    boolean whole = part.kind() != PartKind.RACK && part.kind() != PartKind.RING;
    return whole && (rating == Rating.MASS || rating == Rating.PRICE)
        ? English.capitalised(rating.keyword())
        : rating.label();
  }

  private static String shown(Part part, Rating rating) {
    return escaped(rating.unit().show(part.rating(rating).orElseThrow()).toString());
  }
}
