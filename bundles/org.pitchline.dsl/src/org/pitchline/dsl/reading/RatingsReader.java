package org.pitchline.dsl.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Lengths;
import org.pitchline.dsl.axis.MeshUse;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.Repetition;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.ValueType;

/** Reads the ratings and the lists of sizes in a part's block. */
final class RatingsReader {
  private static final Expectation COUNT =
      new Expectation("of", List.of(QuantityKind.NUMBER), Range.POSITIVE);

  private RatingsReader() {}

  static PartFigures read(Entries block) {
    if (block.all().isEmpty()) {
      return PartFigures.NONE;
    }
    block.exclude(Key.PEAK_TORQUE, Key.OVERLOAD, "either one gives the other");
    block.exclude(block.get(Key.TRAVEL), block.get(MeshUse.class), "the mesh gives the travel");
    block.exclude(Key.TRAVEL, Key.PINION_PITCH_DIAMETER, "either one gives the other");
    block.exclude(
        block.get(Key.PINION_PITCH_DIAMETER),
        block.get(MeshUse.class),
        "the mesh gives the diameter");
    Map<Rating, Double> ratings = new EnumMap<>(Rating.class);
    for (Entry entry : block.all()) {
      if (entry.property().value() instanceof ValueType.Amount) {
        entry
            .quantity()
            .ifPresent(given -> ratings.put(rating(block, entry, given), given.value()));
      }
    }
    Optional<MeshSpec> mesh =
        block
            .get(MeshUse.class)
            .flatMap(entry -> entry.named(SizedSpec.class))
            .map(sized -> (MeshSpec) sized.spec());
    return new PartFigures(
        Collections.unmodifiableMap(ratings),
        block.text(Key.VENDOR),
        block.text(Key.CODE),
        block.get(Lengths.class).map(RatingsReader::lengths).orElse(List.of()),
        mesh,
        block.has(Key.INTERNAL),
        block.text(Key.FLANGE));
  }

  private static Rating rating(Entries block, Entry entry, Quantity given) {
    return block.type().partKinds().stream()
        .flatMap(kind -> kind.ratings().stream())
        .filter(
            rating ->
                rating.keyword().equals(entry.key())
                    && rating.unit().dimension().equals(given.dimension()))
        .findFirst()
        .orElseThrow();
  }

  /** Lays the figures at a part's use over its own. A figure also replaces its alternative. */
  static PartFigures laidOver(PartFigures own, PartFigures use) {
    Map<Rating, Double> ratings = new EnumMap<>(Rating.class);
    ratings.putAll(own.ratings());
    if (use.ratings().containsKey(Rating.OVERLOAD)
        || use.ratings().containsKey(Rating.PEAK_TORQUE)) {
      ratings.remove(Rating.OVERLOAD);
      ratings.remove(Rating.PEAK_TORQUE);
    }
    boolean travels =
        use.ratings().containsKey(Rating.TRAVEL)
            || use.ratings().containsKey(Rating.PINION_PITCH_DIAMETER);
    if (use.mesh().isPresent() || travels) {
      ratings.remove(Rating.TRAVEL);
      ratings.remove(Rating.PINION_PITCH_DIAMETER);
    }
    use.ratings()
        .keySet()
        .forEach(given -> ratings.keySet().removeIf(old -> old.keyword().equals(given.keyword())));
    ratings.putAll(use.ratings());
    return new PartFigures(
        Collections.unmodifiableMap(ratings),
        use.vendor().or(own::vendor),
        use.code().or(own::code),
        use.lengths().isEmpty() ? own.lengths() : use.lengths(),
        travels ? Optional.empty() : use.mesh().or(own::mesh),
        use.internal() || own.internal(),
        use.flange().or(own::flange));
  }

  static List<PieceGroup> pieces(Entries block) {
    return block.get(Pieces.class).map(RatingsReader::groups).orElse(List.of());
  }

  private static List<PieceGroup> groups(Entry entry) {
    List<PieceGroup> groups = new ArrayList<>();
    double total = 0;
    for (Expression value : entry.expressions()) {
      double count = value instanceof Repetition many ? count(entry, many.getCount()) : 1;
      total += count;
      if (total > PieceGroup.LIMIT) {
        String message = "This makes more than 10 000 pieces, which is the limit for an axis.";
        entry.report(Code.TOO_MANY_PIECES.at(value, message));
        break;
      }
      Expression size = value instanceof Repetition many ? many.getSize() : value;
      groups.add(new PieceGroup((int) count, size(entry, size)));
    }
    return List.copyOf(groups);
  }

  private static double count(Entry entry, Expression expression) {
    double count = entry.read(expression, COUNT).map(Quantity::value).orElse(Entries.PLACEHOLDER);
    if (count <= PieceGroup.LIMIT && !Range.COUNT.contains(count)) {
      entry.report(Code.OUT_OF_RANGE.at(expression, "Pieces come in whole numbers."));
    }
    return Math.rint(count);
  }

  private static List<Double> lengths(Entry entry) {
    return entry.expressions().stream().map(value -> size(entry, value)).toList();
  }

  private static double size(Entry entry, Expression value) {
    QuantityKind kind = ((ValueType.Amounts) entry.property().value()).kind();
    if (value instanceof Repetition) {
      entry.report(Code.WRONG_VALUE.at(value, "This must be " + kind.noun() + " alone."));
      return Entries.PLACEHOLDER;
    }
    var expected = new Expectation(entry.key(), List.of(kind), Range.POSITIVE);
    return entry.read(value, expected).map(Quantity::value).orElse(Entries.PLACEHOLDER);
  }
}
