package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.Requirement;
import org.pitchline.dsl.axis.Expression;
import org.pitchline.dsl.axis.NumberLiteral;
import org.pitchline.dsl.axis.Relation;
import org.pitchline.dsl.axis.Require;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Fix;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.value.Expectation;
import org.pitchline.dsl.vocabulary.QuantityKind;
import org.pitchline.dsl.vocabulary.Range;
import org.pitchline.dsl.vocabulary.Units;

/** Reads the {@code require} statements of a block. */
final class RequirementReader {
  private RequirementReader() {}

  static List<Requirement> read(Entries block, SpecKind kind) {
    return block.all(Require.class).stream()
        .filter(Entry::isWhole)
        .flatMap(entry -> read(entry, (Require) entry.syntax(), kind).stream())
        .toList();
  }

  private static Optional<Requirement> read(Entry entry, Require comparison, SpecKind kind) {
    String id = comparison.getResult();
    Optional<ResultKind> result = ResultKind.byId(id);
    if (result.isEmpty()) {
      Region name = entry.clause().words().get(0).region();
      entry.reportUnknown(
          Code.UNKNOWN_RESULT.at(name, "There is no result called " + quote(id) + "."),
          id,
          Stream.of(ResultKind.values()).map(ResultKind::id).toList(),
          " 'pitchline check --format json' shows the names.");
      return Optional.empty();
    }
    Bound bound = comparison.getRelation() == Relation.AT_LEAST ? Bound.AT_LEAST : Bound.AT_MOST;
    return limit(entry, id, comparison.getLimit(), result.get().unit(kind))
        .map(limit -> new Requirement(result.get(), bound, limit.value()));
  }

  private static Optional<Quantity> limit(
      Entry entry, String id, Expression written, DisplayUnit unit) {
    Optional<String> usual = Optional.of(unit.symbol()).filter(Units::isSymbol);
    var expected = new Expectation(id, List.of(QuantityKind.of(unit)), Range.ANY, usual);
    Optional<Quantity> limit = entry.read(written, expected);
    if (unit == DisplayUnit.PERCENT && limit.filter(given -> given.value() > 1).isPresent()) {
      List<Fix> fixes =
          written instanceof NumberLiteral
              ? List.of(Expectation.withUnit(written, "%"))
              : List.of();
      String message = quote(id) + " is at most 100 %. Write its limit with '%'.";
      entry.report(Code.OUT_OF_RANGE.at(written, message).with(fixes));
    }
    return limit;
  }
}
