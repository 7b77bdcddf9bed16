package org.pitchline.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pitchline.cli.console.Terminal;
import org.pitchline.cli.console.TextTable;
import org.pitchline.cli.input.AnalyzedSpecs;
import org.pitchline.core.arrangement.Piece;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Check;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Severity;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.analysis.AnalyzedAxis;

/** The output of {@code check} for a reader: a table an axis, the diagnostics, and a count. */
public final class CheckText {
  /** What the table of a linear or rotary axis shows even where nothing checks it. */
  private static final Set<ResultKind> HEADLINES =
      EnumSet.of(
          ResultKind.CYCLE_TIME,
          ResultKind.PEAK_FORCE,
          ResultKind.PEAK_TORQUE,
          ResultKind.LIFE,
          ResultKind.BEARING_LIFE,
          ResultKind.GUIDE_LIFE,
          ResultKind.RACK_LENGTH,
          ResultKind.USABLE_ANGLE,
          ResultKind.CENTRE_DISTANCE,
          ResultKind.ACCURACY,
          ResultKind.MOTOR_TORQUE_LIMIT,
          ResultKind.HOLDING_TORQUE,
          ResultKind.INERTIA_RATIO);

  private CheckText() {}

  public static void print(AnalyzedSpecs specs, PrintWriter out) {
    for (Analysis file : specs.files()) {
      for (AnalyzedAxis axis : file.axes()) {
        String place = file.source().file() + ":" + file.source().line(axis.nameRegion().offset());
        out.println(
            Terminal.printable(title(axis) + ": " + word(axis.status()) + "  (" + place + ")"));
        axis.sizing().ifPresent(sizing -> body(sizing, out));
        out.println();
      }
    }
    DiagnosticText.print(specs.diagnostics(), out);
    if (!specs.diagnostics().isEmpty()) {
      out.println();
    }
    out.println(summary(specs));
  }

  private static String title(AnalyzedAxis axis) {
    return axis.kind().id() + (isAxis(axis.kind()) ? " axis " : " ") + axis.name();
  }

  private static boolean isAxis(SpecKind kind) {
    return kind == SpecKind.LINEAR || kind == SpecKind.ROTARY;
  }

  /** What needs attention stands out in capitals. */
  public static String word(Status status) {
    return status == Status.PASS ? status.id() : status.name();
  }

  private static void body(Sizing sizing, PrintWriter out) {
    var parts = new TextTable("ll");
    for (Part part : sizing.parts()) {
      String name = part.name().toString().isEmpty() ? "(your own)" : part.name().toString();
      parts.add(part.kind().keyword(), name + FigureText.ratio(part.rating(Rating.RATIO)));
    }
    if (!sizing.pieces().isEmpty()) {
      parts.add("pieces", pieces(sizing.pieces()));
    }
    parts.print(out);
    figures(sizing).print(out);
  }

  /** The pieces as the language lists them: "5 of 992 mm, 224 mm". */
  private static String pieces(List<? extends Piece> pieces) {
    var groups = new ArrayList<String>();
    int first = 0;
    for (int next = 1; next <= pieces.size(); next++) {
      Measure size = pieces.get(first).size();
      if (next == pieces.size() || pieces.get(next).size().value() != size.value()) {
        groups.add(
            (next - first > 1 ? next - first + " of " : "") + size.text(FigureText.SIZE_DIGITS));
        first = next;
      }
    }
    return String.join(", ", groups);
  }

  private static TextTable figures(Sizing sizing) {
    var table = new TextTable("lrlrrl");
    for (ResultKind kind : ResultKind.values()) {
      List<Check> checks =
          sizing.checks().stream().filter(check -> check.result() == kind).toList();
      if (checks.isEmpty() && (HEADLINES.contains(kind) || !isAxis(sizing.kind()))) {
        sizing.result(kind).ifPresent(result -> table.add(kind.id(), result.text()));
      }
      for (Check check : checks) {
        table.add(
            check.id(),
            check.value().map(value -> value.text(kind.digits())).orElse("?"),
            check.bound().symbol(),
            check.limit().map(limit -> limit.text(kind.digits())).orElse("?"),
            FigureText.percent(check.utilisation()),
            word(check.status()));
      }
    }
    return table;
  }

  private static String summary(AnalyzedSpecs specs) {
    var counts = new ArrayList<String>();
    for (Status status : Status.values()) {
      long count = specs.verdicts().filter(status::equals).count();
      if (count > 0) {
        counts.add(count + " " + status.id());
      }
    }
    var summary =
        new StringBuilder(counts.isEmpty() ? "No axes" : "Axes: " + String.join(", ", counts));
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      long count =
          specs.diagnostics().stream().filter(found -> found.severity() == severity).count();
      if (count > 0) {
        summary
            .append("; ")
            .append(count)
            .append(' ')
            .append(severity.id())
            .append(count > 1 ? "s" : "");
      }
    }
    return summary + ".";
  }
}
