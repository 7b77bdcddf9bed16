package org.pitchline.export.report;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.English;
import org.pitchline.core.result.Plot;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Term;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.Unchecked;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.svg.Markup;
import org.pitchline.export.svg.Svg;
import org.pitchline.model.drawing.Drawing;
import org.pitchline.model.layout.Axis;

/** The part of the report on one axis: its checks and drawing, and all that they rest on. */
record AxisReport(ReportPage page, Axis axis, Sizing sizing, String id) {
  private static final double DRAWING_WIDTH = 860;
  private static final int INPUT_DIGITS = 7;

  static String nameOf(Part part) {
    String name = part.name().toString();
    return name.isEmpty() ? "own " + part.kind().keyword() : name;
  }

  /** Lists the findings of one severity. */
  static void findings(ReportPage page, Sizing sizing, Severity wanted, String prefix) {
    Markup html = page.html();
    sizing.findings().stream()
        .filter(finding -> finding.severity() == wanted)
        .forEach(
            finding -> {
              String severity = finding.severity().id();
              html.open("p").text(prefix).element("b", severity + ": ", "class", severity);
              html.text(finding.message()).close("p").raw("\n");
            });
  }

  void write() {
    Markup html = page.html();
    html.open("section", "class", "page", "id", id).open("h2").text(title());
    page.verdict(sizing.status());
    html.close("h2");
    if (Drawing.of(axis).isPresent()) {
      html.within(
          "figure",
          () ->
              Svg.draw(
                  html, "Layout of " + axis.getName(), List.of(axis), DRAWING_WIDTH, id + "-"));
    }
    section("Checks", sizing.checks(), this::checks);
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
      findings(page, sizing, severity, "");
    }
    if (!Unchecked.of(sizing).isEmpty()) {
      page.heading("Not checked");
      page.paragraph(Unchecked.sentence(sizing));
    }
    section("Inputs", sizing.inputs(), this::inputs);
    section(
        "Assumptions", sizing.assumptions(), items -> page.inColumns(() -> page.list("ul", items)));
    section("Parts", sizing.parts(), this::parts);
    section("Working", sizing.results(), results -> new WorkingTable(page, results).write());
    section("Plots", sizing.plots().get(), this::plots);
    section("Bill", axis.getItems(), items -> new BillTable(page, Bill.of(axis), false).write());
    html.close("section");
  }

  private String title() {
    String kind =
        switch (sizing.kind()) {
          case LINEAR -> "Linear axis";
          case ROTARY -> "Rotary axis";
          case INDEXER -> "Indexer";
          case MESH -> "Mesh";
        };
    return kind + " " + axis.getName() + " ";
  }

  private <T> void section(String heading, List<T> items, Consumer<List<T>> body) {
    if (!items.isEmpty()) {
      page.heading(heading);
      body.accept(items);
    }
  }

  private void checks(List<Check> checks) {
    page.table(
        List.of("Check", "#Value", "#Limit", "#Used", "Verdict"),
        checks,
        check -> {
          int digits = check.result().digits();
          String bound = check.bound() == Bound.AT_MOST ? "≤ " : "≥ ";
          page.cell(check.result().label() + (check.required() ? ", as required" : ""));
          page.number(check.value().map(value -> value.text(digits)).orElse("not known"));
          page.number(
              check.limit().map(limit -> bound + limit.text(digits)).orElse("not known"),
              check.usersLimit());
          page.html()
              .within(
                  "td",
                  () -> check.utilisation().ifPresent(used -> bar(used, check.status())),
                  "class",
                  "number");
          page.cell(() -> page.verdict(check.status()));
        });
  }

  private void bar(double used, Status status) {
    String width = "width:" + Math.round(100 * Math.min(1, used)) + "%";
    page.html().text(Numbers.percent(used)).open("span", "class", "bar " + status.id());
    page.html().element("span", "", "style", width).close("span");
  }

  private void inputs(List<Term> inputs) {
    page.inColumns(() -> page.table(List.of(), inputs, this::term));
  }

  private void parts(List<Part> parts) {
    for (Part part : parts) {
      Listing listing = part.listing();
      Markup html = page.html();
      html.open("div", "class", "keep").open("p").element("b", nameOf(part));
      page.small(listing.description());
      html.close("p");
      inputs(part.ratings().known().stream().map(rating -> Term.of("", part, rating)).toList());
      origins(part);
      html.close("div");
    }
  }

  /** Where several documents give a part's figures, each is named with its own. */
  private void origins(Part part) {
    Map<Origin, List<Rating>> origins = part.ratings().byOrigin();
    origins.forEach(
        (origin, ratings) -> {
          String figures =
              origins.size() == 1
                  ? "Source"
                  : English.all(ratings.stream().map(Rating::label).toList());
          page.html().element("p", figures + ": " + origin + ".", "class", "small");
        });
  }

  private void term(Term term) {
    page.cell(() -> page.html().text(term.meaning() + " ").element("i", term.symbol()));
    page.number(term.value().text(INPUT_DIGITS), term.usersRating());
  }

  private void plots(List<Plot> plots) {
    Markup html = page.html();
    html.within(
        "div",
        () -> plots.forEach(plot -> html.within("figure", () -> PlotPicture.write(html, plot))),
        "class",
        "plots");
  }
}
