package org.pitchline.export.report;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;

/** The order of work for mounting a rack or a ring. */
final class AssemblySteps {
  private AssemblySteps() {}

  static List<String> of(Track track) {
    List<String> steps = new ArrayList<>();
    steps.add("Clean the mounting faces and remove any burrs.");
    if (track instanceof Ring ring) {
      addRing(ring, steps);
    } else {
      addRack(track, steps);
    }
    steps.add(pinion(track));
    return steps;
  }

  private static void addRack(Track run, List<String> steps) {
    steps.add(
        "Piece 1 is the reference. Seat it against the base, align it with the guide to the limits"
            + " below, and tighten its bolts.");
    if (!run.getJoints().isEmpty()) {
      steps.add(
          "Butt the next piece against the last one, with its bolts so loose that it can slide.");
      addJoint(run, steps);
      steps.add("Carry on in the order of the table, up to piece " + run.getPieces().size() + ".");
    }
    if (run.getPieces().stream().anyMatch(Piece::isCut)) {
      steps.add(
          "A cut piece goes last, with its cut face outward. Anywhere else, the vendor must agree to it first.");
    }
  }

  private static void addRing(Ring ring, List<String> steps) {
    String tighten =
        "tighten its bolts crosswise, first to about 30 % of the torque and then in full.";
    if (ring.getJoints().isEmpty()) {
      steps.add("Centre the ring to the limits below, and " + tighten);
    } else if (ring.isClosed()) {
      steps.add(
          "Lay all " + ring.getPieces().size() + " pieces clockwise, with their bolts loose.");
      steps.add(
          ring.getMounting().getJig() == null
              ? "Set the tooth pitch across every joint."
              : "Fit a jig "
                  + ring.getMounting().getJig()
                  + " across every joint: a closed ring needs as many jigs as pieces.");
      steps.add("Centre the ring to the limits below, and " + tighten);
      if (ring.getMounting().getJig() != null) {
        steps.add(
            "Take the jigs off. Hold one on each joint by hand: if it rocks, set that joint again.");
      }
    } else {
      steps.add("Piece 1 is the reference. Align it to the limits below, and " + tighten);
      steps.add("Butt the next piece against it on the clockwise side, with its bolts loose.");
      addJoint(ring, steps);
      steps.add("Carry on clockwise in the order of the table. A short K2 piece goes only last.");
    }
  }

  private static void addJoint(Track track, List<String> steps) {
    String jig = track.getMounting().getJig();
    String align = "Align the new piece as you did the first, and tighten it in the same way.";
    if (jig == null) {
      steps.add(
          "Set the tooth pitch across the joint, with a gauge or a spare length pressed into the teeth.");
      steps.add(align);
    } else {
      steps.add(
          "Press the jig " + jig + " squarely into the teeth across the joint, and hold it there.");
      steps.add(align);
      steps.add(
          "Take the jig off, then hold it on the joint by hand. If it rocks, loosen the piece and set it again.");
    }
  }

  private static String pinion(Track track) {
    if (track.getCentreDistance() == 0) {
      return "Bring the pinion into mesh as its maker directs, and run the whole stroke by hand.";
    }
    String from = track instanceof Ring ? "the centre of the ring" : "the base of the rack";
    return "Set the axis of the pinion "
        + Decimals.length(track.getCentreDistance())
        + " mm from "
        + from
        + ", and run the whole stroke by hand: it must not bind anywhere.";
  }
}
