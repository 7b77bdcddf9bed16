package org.pitchline.export.report;

import java.util.List;
import java.util.stream.Collectors;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Working;
import org.pitchline.export.svg.Markup;

/** Every result of an axis with its formula, the numbers put in, and where the formula is from. */
record WorkingTable(ReportPage page, List<Result> results) {
  void write() {
    page.table(
        List.of("Result", "Formula, with the numbers put in", "#Value", "Source"),
        results,
        this::row);
    String sources =
        results.stream()
            .map(result -> result.working().source())
            .filter(source -> !source.ours())
            .map(Source::title)
            .distinct()
            .collect(Collectors.joining("; "));
    if (!sources.isEmpty()) {
      page.small("Sources: " + sources + ".");
    }
  }

  private void row(Result result) {
    Working working = result.working();
    page.cell(result.kind().label()).cell(() -> formula(working)).number(result.text());
    if (working.source().ours()) {
      page.cell(page::oursMark);
    } else {
      page.cell(working.source().citation().publisher());
    }
  }

  private void formula(Working working) {
    Markup html = page.html();
    html.element("div", working.formula());
    boolean substituted = !working.substituted().equals(working.formula());
    if (substituted) {
      html.element("div", "= " + working.substituted());
    }
    html.open("span", "class", "small");
    for (int i = 0; i < working.terms().size(); i++) {
      Term term = working.terms().get(i);
      html.text(i == 0 ? "" : "; ").element("i", term.symbol()).text(" " + term.meaning());
      if (!substituted) {
        html.text(": " + term.value());
      }
      if (term.usersRating()) {
        html.text(" ");
        page.usersMark();
      }
    }
    html.close("span");
  }
}
