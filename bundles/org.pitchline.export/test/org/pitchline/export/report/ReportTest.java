package org.pitchline.export.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.Finding;
import org.pitchline.core.result.Plot;
import org.pitchline.core.result.Result;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Usage;
import org.pitchline.core.result.Working;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.spec.Carried;
import org.pitchline.export.Stored;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Machine;

/** Reads reports back with a browser's parser. */
public class ReportTest {
  /** A sizing for any axis, whose peak force of 1.5 × 1000 N is held against the user's 1200 N. */
  static Sizing sizing(Axis axis) {
    var force = new Term("F", "largest force", DisplayUnit.N.show(1000), true);
    var peak =
        new Result(
            ResultKind.PEAK_FORCE,
            DisplayUnit.N.show(1500),
            Working.of(
                new Source.Cited(new Citation("Kamo", "Kamo Seiko, TCG Series catalogue (2024)")),
                "fw · F",
                Term.of("fw", "load factor", 1.5),
                force));
    var life =
        new Result(
            ResultKind.LIFE,
            DisplayUnit.H.show(Double.POSITIVE_INFINITY),
            Working.of(Source.PITCHLINE, "no load"));
    Status status = Status.valueOf(axis.getVerdict().name());
    var check =
        new Check(
            ResultKind.PEAK_FORCE,
            false,
            status,
            Optional.of(peak.value()),
            Bound.AT_MOST,
            Optional.of(DisplayUnit.N.show(1200)),
            true,
            Topic.RACK.place());
    var speed =
        new Plot(
            Plot.Subject.SPEED,
            new Plot.Scale("Time", DisplayUnit.S),
            new Plot.Scale("Speed", DisplayUnit.M_PER_S),
            List.of(
                new Plot.Curve(
                    "Duty",
                    false,
                    List.of(
                        new Plot.Point(0, 0), new Plot.Point(1, 0.5), new Plot.Point(2, -0.5)))));
    var warning =
        new Finding(Severity.WARNING, "short_life", Stored.HOSTILE, Topic.AXIS.place(), List.of());
    return new Sizing(
        axis.getName(),
        SpecKind.LINEAR,
        status,
        List.of(),
        List.of(force),
        List.of(peak, life),
        List.of(check),
        List.of(warning),
        List.of("load_factor 1.5"),
        Optional.empty(),
        List.of(),
        () -> List.of(speed),
        Carried.unknown("", ""),
        Usage.NONE);
  }

  public static void write(Machine machine, OutputStream out) throws IOException {
    Report.write(
        machine,
        machine.getAxes().stream().map(ReportTest::sizing).toList(),
        "a {\r\n\t" + Stored.HOSTILE,
        out);
  }

  private static Document read(Machine machine) throws IOException {
    return Jsoup.parse(Stored.text(out -> write(machine, out)));
  }

  private static Element under(Document report, String heading) {
    return report.selectFirst("h3:containsOwn(" + heading + ")").nextElementSibling();
  }

  private static void assertHolds(Element element, String... texts) {
    for (String text : texts) {
      assertTrue(element.text().contains(text), () -> text + " is not in " + element.text());
    }
  }

  @Test
  void verdictsComeFirstAndAFailureIsPlain() throws IOException {
    Document report = read(Stored.only("x", "overloaded"));
    Element first = report.selectFirst("section");
    assertEquals(List.of("✓ pass", "✕ fail"), first.select(".verdict").eachText());
    assertHolds(first, "This design FAILS: overloaded.", "Peak force, 125 %", "unlimited");
    assertEquals(1, report.select(".assembly .banner").size());
    assertHolds(report.getElementById("bill"), "FAILING design: overloaded");
  }

  @Test
  void workingHasItsNumbersItsSourceAndItsMarks() throws IOException {
    Document report = read(Stored.only("x"));
    List<Element> rows = under(report, "Working").select("tbody tr");
    assertHolds(rows.get(0), "fw · F", "= 1.5 · 1000 N", "1500 N", "Kamo");
    assertHolds(report, "Kamo Seiko, TCG Series catalogue");
    assertEquals(List.of("user"), rows.get(0).select(".mark").eachText());
    assertEquals(List.of("our rule"), rows.get(1).select(".mark").eachText());
    assertHolds(under(report, "Checks"), "user ≤ 1200 N");
    assertHolds(under(report, "Assumptions"), "load_factor 1.5");
    assertHolds(under(report, "Plots"), "Speed in m/s", "-0.4");
    assertHolds(under(report, "Bill"), "CRA1610A-2AF-L992", "CJ16B");
  }

  @Test
  void assemblySheetOfARackHasEveryHole() throws IOException {
    Machine machine = Stored.only("x");
    Element sheet = read(machine).selectFirst(".assembly");
    List<Double> listed =
        sheet.selectFirst("table").select("tbody td:last-child").stream()
            .flatMap(cell -> Stream.of(cell.ownText().split(", ")))
            .map(Double::valueOf)
            .toList();
    assertEquals(Stored.holes(machine.getAxes().get(0)).stream().map(Hole::getX).toList(), listed);
    assertHolds(
        sheet,
        "jig CJ16B",
        "cut face outward",
        "M6",
        " Nm",
        "Centre distance 48 mm",
        "≤ 49 N",
        "≤ 0.05 mm");
  }

  @Test
  void assemblySheetOfARingCountsFromItsFirstPiece() throws IOException {
    assertHolds(
        read(Stored.only("arc")).selectFirst(".assembly"),
        "3, 9, 15, 21, 27, 33",
        "Ø1860",
        "crosswise",
        "K2");
    assertHolds(read(Stored.only("inner")).selectFirst(".assembly"), "as many jigs as pieces");
    assertNull(read(Stored.only("dial", "replacement")).selectFirst(".assembly"));
  }

  @Test
  void reportNeedsNothingElseAndItsIdsAreUnique() throws IOException {
    Document report = read(Stored.machine());
    assertEquals(List.of(), report.select("script, link, img, iframe, [src], a:not([href^=#])"));
    List<String> ids = report.select("[id]").eachAttr("id");
    assertEquals(ids.size(), Set.copyOf(ids).size());
    assertEquals(Stored.machine().getAxes().size(), report.select("section > figure > svg").size());
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    Document report = read(Stored.hostile());
    assertEquals(List.of(), report.select("script"));
    assertEquals(Stored.HOSTILE, report.selectFirst("h1").text());
    assertHolds(under(report, "Bill"), Stored.HOSTILE);
    assertEquals("a {\n  " + Stored.HOSTILE + "\n", report.selectFirst("pre").wholeText());
  }
}
