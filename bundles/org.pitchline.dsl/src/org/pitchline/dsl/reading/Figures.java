package org.pitchline.dsl.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PieceGroup;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.Repetition;
import org.pitchline.dsl.axis.Value;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.ValueType;

/** Reads the ratings and the lists of sizes in a part's block. */
final class Figures {
  private static final Expectation COUNT =
      new Expectation("of", List.of(QuantityKind.NUMBER), Range.POSITIVE);

  private Figures() {}

  static PartFigures read(Entries block) {
    if (block.all().isEmpty()) {
      return PartFigures.NONE;
    }
    block.exclude("peak_torque", "overload", "either one gives the other");
    block.exclude("travel", "mesh", "the mesh gives the travel");
    Map<Rating, Double> ratings = new EnumMap<>(Rating.class);
    for (Entry entry : block.all()) {
      if (entry.property().value() instanceof ValueType.Amount) {
        entry
            .quantity(entry.kinds())
            .ifPresent(given -> ratings.put(rating(block, entry, given), given.value()));
      }
    }
    Optional<MeshSpec> mesh =
        block
            .get("mesh")
            .flatMap(entry -> entry.named(block.owner().scope().meshes()))
            .map(sized -> (MeshSpec) sized.spec());
    return new PartFigures(
        Collections.unmodifiableMap(ratings),
        block.text("vendor"),
        block.text("code"),
        block.get("lengths").map(Figures::lengths).orElse(List.of()),
        mesh,
        block.has("internal"),
        block.text("flange"));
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
    if (use.mesh().isPresent()) {
      ratings.remove(Rating.TRAVEL);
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
        use.ratings().containsKey(Rating.TRAVEL) ? Optional.empty() : use.mesh().or(own::mesh),
        use.internal() || own.internal(),
        use.flange().or(own::flange));
  }

  static List<PieceGroup> pieces(Entries block) {
    return block.get("pieces").map(Figures::groups).orElse(List.of());
  }

  private static List<PieceGroup> groups(Entry entry) {
    List<PieceGroup> groups = new ArrayList<>();
    double total = 0;
    for (Value value : values(entry)) {
      double count = value instanceof Repetition many ? count(entry, many.getCount()) : 1;
      total += count;
      if (total > PieceGroup.LIMIT) {
        String message = "This makes more than 10 000 pieces, which is the limit for an axis.";
        entry.problems().report(Regions.of(value), Code.TOO_MANY_PIECES, message);
        break;
      }
      groups.add(
          new PieceGroup(
              (int) count, size(entry, value instanceof Repetition many ? many.getSize() : value)));
    }
    return List.copyOf(groups);
  }

  private static double count(Entry entry, Expression expression) {
    double count =
        COUNT.read(expression, entry.owner()).map(Quantity::value).orElse(Entries.PLACEHOLDER);
    if (count <= PieceGroup.LIMIT && !Range.COUNT.contains(count)) {
      entry
          .problems()
          .report(Regions.of(expression), Code.OUT_OF_RANGE, "Pieces come in whole numbers.");
    }
    return Math.rint(count);
  }

  private static List<Double> lengths(Entry entry) {
    return values(entry).stream().map(value -> size(entry, value)).toList();
  }

  private static List<Value> values(Entry entry) {
    if (!entry.hasValue()) {
      entry.reportWrongValue("sizes with commas between them");
    }
    return entry.syntax().getValues();
  }

  private static double size(Entry entry, Value value) {
    QuantityKind kind = ((ValueType.Amounts) entry.property().value()).kind();
    if (value instanceof Expression expression) {
      return new Expectation(entry.key(), List.of(kind), Range.POSITIVE)
          .read(expression, entry.owner())
          .map(Quantity::value)
          .orElse(Entries.PLACEHOLDER);
    }
    entry
        .problems()
        .report(Regions.of(value), Code.WRONG_VALUE, "This must be " + kind.noun() + " alone.");
    return Entries.PLACEHOLDER;
  }
}
