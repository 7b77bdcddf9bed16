package org.pitchline.export.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.listing.Guidance;
import org.pitchline.core.part.listing.Remark;
import org.pitchline.export.svg.Markup;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.layout.Axis;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Mounting;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Tolerance;
import org.pitchline.model.layout.Track;
import org.pitchline.model.layout.Verdict;

/** The page for the fitter: the order of work, where pieces and holes lie, torques and limits. */
record AssemblySheet(ReportPage page, Axis axis, Track track, List<Part> parts) {
  /** A ring in a unit comes mounted. */
  static boolean isNeededFor(Track track) {
    return !track.getPieces().isEmpty() && !(track instanceof Ring ring && ring.isInUnit());
  }

  void write() {
    Markup html = page.html();
    html.open("section", "class", "page assembly")
        .element("h2", "Assembly sheet: " + axis.getName());
    if (axis.getVerdict() == Verdict.FAIL) {
      html.element(
          "p", "This axis FAILS its checks. Do not build it as it is.", "class", "banner fail");
    }
    if (axis.getVerdict() == Verdict.UNKNOWN) {
      html.element("p", "This axis is not fully checked.", "class", "banner unknown");
    }
    if (axis.getDrives() > 1) {
      page.paragraph("This sheet is for each of the " + axis.getDrives() + " drives.");
    }
    page.heading("Order of work");
    page.list("ol", AssemblySteps.of(track));
    remarks();
    pieces();
    bolts(track.getMounting());
    limits(track.getMounting());
    html.close("section");
  }

  /** Nobody clamps a pinion that comes mounted on its gearbox. */
  private void remarks() {
    boolean mounted =
        parts.stream()
            .anyMatch(part -> part instanceof Gearbox gearbox && gearbox.pinion().isPresent());
    var remarks = new ArrayList<String>();
    for (Part part : parts) {
      Guidance guidance = part.listing().guidance();
      Stream.concat(
              mounted ? Stream.empty() : guidance.remarks(Remark.Use.CLAMPING).stream(),
              guidance.remarks(Remark.Use.ASSEMBLY).stream())
          .forEach(remark -> remarks.add(part.name().model() + ": " + remark));
    }
    if (!remarks.isEmpty()) {
      page.heading("What the makers ask for");
      page.list("ul", remarks);
    }
  }

  private void pieces() {
    page.heading("Pieces and holes");
    page.paragraph(
        track instanceof Ring
            ? "Degrees, clockwise from the start of piece 1."
            : "Millimetres from the free end of piece 1.");
    List<String> kinds = holes().map(this::describe).distinct().toList();
    if (kinds.size() == 1) {
      page.paragraph("Holes: " + kinds.get(0) + ".");
    }
    double datum = track.getPieces().get(0).getStart();
    page.table(
        List.of("#Piece", "Order code", "#From", "#To", "Hole centres"),
        track.getPieces(),
        piece -> {
          page.number(Integer.toString(piece.getNumber()));
          page.code(piece.getOrderCode() + (piece.isCut() ? ", cut" : ""));
          page.number(Decimals.length(piece.getStart() - datum));
          page.number(Decimals.length(piece.getStart() + piece.getSize() - datum));
          page.cell(() -> holes(piece, datum, kinds.size() > 1));
        });
  }

  private Stream<Hole> holes() {
    return track.getPieces().stream().flatMap(piece -> piece.getHoles().stream());
  }

  private void holes(Piece piece, double datum, boolean described) {
    Map<String, StringJoiner> rows = new LinkedHashMap<>();
    for (Hole hole : piece.getHoles()) {
      double position =
          track instanceof Ring
              ? (Math.toDegrees(new Point(hole.getX(), hole.getY()).angle()) - datum + 360) % 360
              : hole.getX();
      rows.computeIfAbsent(describe(hole), row -> new StringJoiner(", "))
          .add(Decimals.length(position));
    }
    rows.forEach(
        (row, positions) -> {
          page.html().text(positions.toString());
          if (described) {
            page.small(row);
          }
        });
  }

  private String describe(Hole hole) {
    String diameter = Decimals.length(hole.getDiameter());
    if (track instanceof Ring ring) {
      return "Ø"
          + diameter
          + " on a bolt circle of Ø"
          + Decimals.length(ring.getBoltCircleDiameter())
          + " mm";
    }
    String offset = Decimals.length(hole.getY());
    return switch (hole.getKind()) {
      case BOLT -> "Ø" + diameter + " at " + offset + " mm above the base";
      case DOWEL -> "Ø" + diameter + " for dowels at " + offset + " mm above the base";
      case TAP ->
          "M"
              + diameter
              + " in the base, "
              + Decimals.length(hole.getDepth())
              + " mm deep, "
              + offset
              + " mm from the side";
    };
  }

  private void bolts(Mounting mounting) {
    if (mounting.getBolts().isEmpty()) {
      return;
    }
    page.heading("Bolt torques");
    page.table(
        List.of("Bolts", "Thread", "#Number", "#Torque"),
        mounting.getBolts(),
        bolts -> {
          page.cell(bolts.getPurpose()).cell(bolts.getThread());
          page.number(bolts.getCount() > 0 ? Integer.toString(bolts.getCount()) : "–");
          page.number(
              bolts.getTorque() > 0
                  ? Decimals.format(bolts.getTorque(), 2) + " Nm"
                  : "not published");
        });
    page.html()
        .open("p")
        .text("The torque of the mounting bolts is for " + mounting.getBase().replace('_', ' '));
    if (holes().anyMatch(hole -> hole.getKind() == HoleKind.BOLT)) {
      page.html().text(". Their thread is chosen from the size of the hole ");
      page.oursMark();
    }
    page.html().text(".").close("p");
  }

  private void limits(Mounting mounting) {
    Map<String, String> limits = new LinkedHashMap<>();
    if (track.getCentreDistance() > 0) {
      limits.put("Centre distance", Decimals.length(track.getCentreDistance()) + " mm");
    }
    if (mounting.getPreload() > 0) {
      limits.put(
          "Preload: force that presses the pinion into mesh",
          "≤ " + Decimals.format(mounting.getPreload(), 1) + " N");
    }
    for (Tolerance tolerance : mounting.getTolerances()) {
      limits.put(meaningOf(tolerance), "≤ " + Decimals.length(tolerance.getLimit()) + " mm");
    }
    page.heading("Setting and tolerances");
    page.table(
        List.of(), List.copyOf(limits.keySet()), name -> page.cell(name).number(limits.get(name)));
    page.paragraph(
        mounting.getTolerances().isEmpty()
            ? "Pitchline knows no mounting tolerances for this part. Ask its maker."
            : "These are the vendor's "
                + mounting.getLevel()
                + " limits, on which the life and accuracy in this report rest.");
  }

  private String meaningOf(Tolerance tolerance) {
    boolean round = track instanceof Ring;
    return switch (tolerance.getName()) {
      case "parallelism" ->
          round ? "Runout of the tooth tips" : "Parallelism of the tooth tips to the guide";
      case "side_parallelism" ->
          round ? "Runout of the side face" : "Parallelism of the side face, over the whole run";
      case "side_parallelism_per_piece" -> "Parallelism of the side face, over one piece";
      case "joint_step" -> "Step between the side faces at a joint";
      case "runout" -> "Runout of the pinion";
      default -> tolerance.getName();
    };
  }
}
