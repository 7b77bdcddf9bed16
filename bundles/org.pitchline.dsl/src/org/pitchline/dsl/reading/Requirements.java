package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.spec.Requirement;
import org.pitchline.core.spec.SpecKind;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.Comparison;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.syntax.Regions;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.Units;

/** Reads the {@code require} statements of a block. */
final class Requirements {
  private Requirements() {}

  static List<Requirement> read(Entries block, SpecKind kind) {
    List<Requirement> requirements = new ArrayList<>();
    for (Entry entry : block.all("require")) {
      Optional<Comparison> comparison = entry.value(Comparison.class);
      if (comparison.isEmpty()) {
        entry.reportWrongValue("a result, '>=' or '<=', and a limit");
      }
      comparison.flatMap(given -> read(entry, given, kind)).ifPresent(requirements::add);
    }
    return List.copyOf(requirements);
  }

  private static Optional<Requirement> read(Entry entry, Comparison comparison, SpecKind kind) {
    Optional<ResultKind> result = ResultKind.byId(comparison.getResult());
    if (result.isEmpty()) {
      List<String> known = Arrays.stream(ResultKind.values()).map(ResultKind::id).toList();
      entry
          .problems()
          .reportUnknown(
              Regions.of(comparison, AxisPackage.Literals.COMPARISON__RESULT),
              Code.UNKNOWN_RESULT,
              "There is no result called " + quote(comparison.getResult()) + ".",
              entry.problems().nearest(comparison.getResult(), known),
              " 'pitchline check --format json' shows the names.");
      return Optional.empty();
    }
    Bound bound = comparison.getOperator().startsWith(">") ? Bound.AT_LEAST : Bound.AT_MOST;
    return limit(entry, comparison, result.get().unit(kind))
        .map(limit -> new Requirement(result.get(), bound, limit.value()));
  }

  private static Optional<Quantity> limit(Entry entry, Comparison comparison, DisplayUnit unit) {
    Optional<String> usual = Optional.of(unit.symbol()).filter(Units::isSymbol);
    Optional<Quantity> limit =
        new Expectation(comparison.getResult(), List.of(QuantityKind.of(unit)), Range.ANY, usual)
            .read(comparison.getLimit(), entry.owner());
    if (unit == DisplayUnit.PERCENT && limit.filter(given -> given.value() > 1).isPresent()) {
      List<Fix> fixes =
          comparison.getLimit() instanceof NumberLiteral
              ? List.of(Expectation.withUnit(comparison.getLimit(), entry.problems().source(), "%"))
              : List.of();
      String message =
          quote(comparison.getResult()) + " is at most 100 %. Write its limit with '%'.";
      entry.problems().report(Regions.of(comparison.getLimit()), Code.OUT_OF_RANGE, message, fixes);
    }
    return limit;
  }
}
