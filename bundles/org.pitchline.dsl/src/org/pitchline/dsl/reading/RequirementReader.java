package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.Requirement;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Relation;
import org.pitchline.dsl.axis.Require;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.Units;

/** Reads the {@code require} statements of a block. */
final class RequirementReader {
  private RequirementReader() {}

  static List<Requirement> read(Entries block, SpecKind kind) {
    List<Requirement> requirements = new ArrayList<>();
    for (Entry entry : block.all(Require.class)) {
      if (entry.isWhole()) {
        read(entry, (Require) entry.syntax(), kind).ifPresent(requirements::add);
      }
    }
    return List.copyOf(requirements);
  }

  private static Optional<Requirement> read(Entry entry, Require comparison, SpecKind kind) {
    Optional<ResultKind> result = ResultKind.byId(comparison.getResult());
    if (result.isEmpty()) {
      List<String> known = Arrays.stream(ResultKind.values()).map(ResultKind::id).toList();
      entry
          .problems()
          .reportUnknown(
              Clause.regionOf(comparison, AxisPackage.Literals.REQUIRE__RESULT),
              Code.UNKNOWN_RESULT,
              "There is no result called " + quote(comparison.getResult()) + ".",
              entry.problems().nearest(comparison.getResult(), known),
              " 'pitchline check --format json' shows the names.");
      return Optional.empty();
    }
    Bound bound = comparison.getRelation() == Relation.AT_LEAST ? Bound.AT_LEAST : Bound.AT_MOST;
    return limit(entry, comparison, result.get().unit(kind))
        .map(limit -> new Requirement(result.get(), bound, limit.value()));
  }

  private static Optional<Quantity> limit(Entry entry, Require comparison, DisplayUnit unit) {
    Optional<String> usual = Optional.of(unit.symbol()).filter(Units::isSymbol);
    Optional<Quantity> limit =
        new Expectation(comparison.getResult(), List.of(QuantityKind.of(unit)), Range.ANY, usual)
            .read(comparison.getLimit(), entry.owner().evaluator());
    if (unit == DisplayUnit.PERCENT && limit.filter(given -> given.value() > 1).isPresent()) {
      List<Fix> fixes =
          comparison.getLimit() instanceof NumberLiteral
              ? List.of(Expectation.withUnit(comparison.getLimit(), entry.problems().source(), "%"))
              : List.of();
      String message =
          quote(comparison.getResult()) + " is at most 100 %. Write its limit with '%'.";
      entry
          .problems()
          .report(Clause.regionOf(comparison.getLimit()), Code.OUT_OF_RANGE, message, fixes);
    }
    return limit;
  }
}
