package org.pitchline.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;

/** A line of the Results view: a check, or a result that nothing limits. */
record ResultRow(ResultKind kind, Optional<Result> result, Optional<Check> check) {
  /** The checks, the worst verdict first, and then the other results. */
  static List<ResultRow> of(Sizing sizing) {
    List<ResultRow> rows = new ArrayList<>();
    sizing.checks().stream()
        .sorted((a, b) -> b.status().compareTo(a.status()))
        .map(
            check ->
                new ResultRow(check.result(), sizing.result(check.result()), Optional.of(check)))
        .forEach(rows::add);
    List<ResultKind> checked = rows.stream().map(ResultRow::kind).toList();
    sizing.results().stream()
        .filter(result -> !checked.contains(result.kind()))
        .map(result -> new ResultRow(result.kind(), Optional.of(result), Optional.empty()))
        .forEach(rows::add);
    return rows;
  }

  String label() {
    return kind.label() + (check.filter(Check::required).isPresent() ? " (required)" : "");
  }

  String value() {
    return result
        .map(Result::text)
        .or(() -> check.flatMap(Check::value).map(value -> value.text(kind.digits())))
        .orElse("unknown");
  }

  String limit() {
    return check.map(this::limit).orElse("");
  }

  Optional<Status> status() {
    return check.map(Check::status);
  }

  OptionalDouble utilisation() {
    return check.map(Check::utilisation).orElse(OptionalDouble.empty());
  }

  String percent() {
    return utilisation().isPresent() ? Numbers.percent(utilisation().getAsDouble()) : "";
  }

  private String limit(Check checked) {
    String sign = checked.bound() == Bound.AT_MOST ? "≤ " : "≥ ";
    return checked.limit().map(limit -> sign + limit.text(kind.digits())).orElse("not known");
  }
}
