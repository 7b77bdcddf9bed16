package org.pitchline.export.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Utilisation;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.export.bill.Bill;
import org.pitchline.export.file.ExportFile;
import org.pitchline.export.svg.Markup;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Machine;
import org.pitchline.model.layout.Track;

/** The calculation report: one HTML file that needs nothing else, and prints on A4. */
public final class Report {
  private final Machine machine;
  private final List<Sizing> sizings;
  private final Markup html;
  private final ReportPage page;

  private Report(Machine machine, List<Sizing> sizings, Markup html) {
    this.machine = machine;
    this.sizings = sizings;
    this.html = html;
    this.page = new ReportPage(html);
  }

  /**
   * Writes the report of a machine, and leaves the stream open.
   *
   * @param sizings those from which the machine was built, in the same order
   * @param spec the text that was sized, which ends the report
   */
  public static void write(Machine machine, List<Sizing> sizings, String spec, OutputStream out)
      throws IOException {
    if (sizings.size() != machine.getAxes().size()) {
      throw new IllegalArgumentException("The layout was not built from these sizings");
    }
    Writer text = ExportFile.text(out);
    try (InputStream style = Report.class.getResourceAsStream("report.css")) {
      String css = new String(style.readAllBytes(), StandardCharsets.UTF_8);
      new Report(machine, sizings, new Markup(text)).document(css, spec);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    text.flush();
  }

  private void document(String css, String spec) {
    html.raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.empty("meta", "charset", "utf-8");
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.empty(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'");
    html.element("title", machine.getName() + ": calculation report");
    html.within("style", () -> html.raw("\n" + css)).close("head").open("body");
    html.element("h1", machine.getName());
    html.element("p", "Calculation report by Pitchline", "class", "faint");
    html.within("section", this::verdicts, "id", "verdicts");
    for (int i = 0; i < sizings.size(); i++) {
      Axis axis = machine.getAxes().get(i);
      new AxisReport(page, axis, sizings.get(i), idOf(i)).write();
      if (axis.getMechanism() instanceof Track track && AssemblySheet.isNeededFor(track)) {
        new AssemblySheet(page, axis, track, sizings.get(i).parts()).write();
      }
    }
    Bill bill = Bill.of(List.of(machine));
    if (sizings.size() > 1 && !bill.lines().isEmpty()) {
      html.open("section", "class", "page", "id", "bill")
          .element("h2", "Bill of the whole machine");
      new BillTable(page, bill, true).write();
      html.close("section");
    }
    html.within("section", () -> listing(spec), "id", "spec");
    html.close("body").close("html").raw("\n");
  }

  private void listing(String spec) {
    html.element("h2", "The spec");
    page.paragraph("The text that was sized, without the files that it imports.");
    html.within(
        "pre", () -> spec.lines().forEach(line -> html.text(line.replace("\t", "  ")).raw("\n")));
  }

  private void verdicts() {
    html.element("h2", "Verdicts");
    Status worst = sizings.stream().map(Sizing::status).reduce(Status.PASS, Status::worst);
    html.element("p", overall(worst), "class", "banner " + worst.id());
    page.table(
        List.of("Axis", "Kind", "Parts", "Verdict", "Nearest to its limit", "#Life"),
        IntStream.range(0, sizings.size()).boxed().toList(),
        this::verdictRow);
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      sizings.forEach(sizing -> AxisReport.findings(page, sizing, severity, sizing.name() + ": "));
    }
    page.heading("How to read this report");
    html.open("ul");
    html.element("li", "A check is unknown where a figure is missing. Unknown is not a pass.");
    html.open("li");
    page.usersMark();
    html.text(
        " marks a rating that the author of the design supplied, not the vendor's catalogue.");
    html.close("li").open("li");
    page.oursMark();
    html.text(" marks a rule of Pitchline's that no vendor gives.").close("li");
    html.element(
        "li",
        "Figures are rounded for display only. Tooth outlines are for layout, not for making teeth.");
    html.element("li", "Confirm the results and the order codes with the vendor before you order.");
    html.close("ul");
  }

  private String overall(Status worst) {
    String names =
        sizings.stream()
            .filter(sizing -> sizing.status() == worst)
            .map(Sizing::name)
            .collect(Collectors.joining(", "));
    return switch (worst) {
      case PASS -> sizings.isEmpty() ? "There is no axis in this file." : "Every check passes.";
      case UNKNOWN ->
          "No check fails, but some could not be made for lack of a figure: " + names + ".";
      case FAIL -> "This design FAILS: " + names + ". Do not order from this report.";
      case INVALID -> "The input is wrong: " + names + ". Do not order from this report.";
    };
  }

  private void verdictRow(int index) {
    Sizing sizing = sizings.get(index);
    page.cell(() -> html.element("a", sizing.name(), "href", "#" + idOf(index)));
    page.cell(sizing.kind().id());
    page.cell(() -> sizing.parts().forEach(part -> html.element("div", AxisReport.nameOf(part))));
    page.cell(() -> page.verdict(sizing.status()));

    Optional<Check> nearest =
        sizing.checks().stream()
            .filter(check -> check.utilisation().isPresent())
            .filter(
                check ->
                    check.status() == Status.FAIL
                        || Utilisation.highest(List.of(check)).isPresent())
            .max(Comparator.comparingDouble(check -> check.utilisation().getAsDouble()));
    page.code(
        nearest
            .map(
                check ->
                    check.result().label()
                        + ", "
                        + Numbers.percent(check.utilisation().getAsDouble()))
            .orElse(""));
    page.number(sizing.result(ResultKind.LIFE).map(Result::text).orElse(""));
  }

  private static String idOf(int index) {
    return "axis-" + (index + 1);
  }
}
