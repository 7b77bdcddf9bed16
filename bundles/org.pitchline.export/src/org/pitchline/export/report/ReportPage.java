package org.pitchline.export.report;

import java.util.List;
import java.util.function.Consumer;
import org.pitchline.core.result.Status;
import org.pitchline.export.svg.Markup;
import org.pitchline.model.drawing.sheet.TitleBlock;
import org.pitchline.model.layout.Verdict;

/** The building blocks of the report, over its markup. */
final class ReportPage {
  private final Markup html;

  ReportPage(Markup html) {
    this.html = html;
  }

  Markup html() {
    return html;
  }

  void heading(String text) {
    html.element("h3", text).raw("\n");
  }

  void paragraph(String text) {
    html.element("p", text).raw("\n");
  }

  /** Writes a list, "ul" or "ol", of plain sentences. */
  void list(String tag, List<String> items) {
    html.within(tag, () -> items.forEach(item -> html.element("li", item).raw("\n")));
  }

  /** Sets what the body writes in two columns. */
  void inColumns(Runnable body) {
    html.within("div", body, "class", "columns");
  }

  /** Writes a table with a row for each item. A heading that starts with "#" is over numbers. */
  <T> void table(List<String> headings, List<T> items, Consumer<T> cells) {
    html.open("table");
    if (!headings.isEmpty()) {
      html.within("thead", () -> html.within("tr", () -> headings.forEach(this::columnHeading)));
    }
    html.within("tbody", () -> items.forEach(item -> html.within("tr", () -> cells.accept(item))));
    html.close("table").raw("\n");
  }

  ReportPage cell(String text) {
    html.element("td", text);
    return this;
  }

  ReportPage cell(Runnable body) {
    html.within("td", body);
    return this;
  }

  /** A cell that is not broken across lines. */
  ReportPage code(String text) {
    html.element("td", text, "class", "code");
    return this;
  }

  ReportPage number(String text) {
    return number(text, false);
  }

  ReportPage number(String text, boolean users) {
    html.open("td", "class", "number");
    if (users) {
      usersMark();
      html.text(" ");
    }
    html.text(text).close("td");
    return this;
  }

  /** A second, quieter line in a cell. */
  void small(String text) {
    html.element("span", text, "class", "small");
  }

  void usersMark() {
    html.element("span", "user", "class", "mark user");
  }

  void oursMark() {
    html.element("span", "our rule", "class", "mark ours");
  }

  void verdict(Status status) {
    String sign = TitleBlock.signOf(Verdict.get(status.id()));
    html.element("span", sign + " " + status.id(), "class", "verdict " + status.id());
  }

  private void columnHeading(String heading) {
    if (heading.startsWith("#")) {
      html.element("th", heading.substring(1), "class", "number");
    } else {
      html.element("th", heading);
    }
  }
}
