package org.pitchline.core.sizing;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Status;

/** What a verdict leaves to the designer. A pass says nothing of these things. */
public final class Unchecked {
  private Unchecked() {}

  /** Returns them as the items of a list; none for a sizing that has no verdict. */
  public static List<String> of(Sizing sizing) {
    if (sizing.status() == Status.INVALID) {
      return List.of();
    }
    return switch (sizing.kind()) {
      case LINEAR -> linear(sizing);
      case ROTARY -> rotary(sizing);
      case INDEXER ->
          List.of(
              "what drives the unit",
              "the torque limiter and the couplings",
              "the stiffness and vibration of table and frame",
              "heat",
              "guards and machine safety");
      case MESH -> List.of("the loads, which belong to an axis that runs on this mesh");
    };
  }

  /** Returns them as one sentence; empty where there are none. */
  public static String sentence(Sizing sizing) {
    List<String> items = of(sizing);
    return items.isEmpty() ? "" : "Pitchline does not check " + String.join("; ", items) + ".";
  }

  private static List<String> linear(Sizing sizing) {
    var items =
        new ArrayList<String>(axis(sizing, "the guides and their carriages", "the rack's bolts"));
    if (sizing.check(ResultKind.FLANK_SAFETY).isPresent()) {
      items.add(0, "the wear of the teeth");
    }
    return List.copyOf(items);
  }

  private static List<String> rotary(Sizing sizing) {
    if (sizing.part(PartKind.RING).isPresent()) {
      return axis(sizing, "the table's own bearing", "the ring's bolts");
    }
    return axis(sizing, "any bearing besides the drive's own", "how the table is fastened");
  }

  private static List<String> axis(Sizing sizing, String bearings, String fastening) {
    var items = new ArrayList<String>(List.of(bearings, fastening, "shafts, clamps and couplings"));
    if (sizing.part(PartKind.MOTOR).isEmpty()) {
      boolean geared =
          sizing.part(PartKind.GEARBOX).isPresent() || sizing.part(PartKind.RING_UNIT).isPresent();
      items.add(
          geared
              ? "the motor, which is not named"
              : "the gearbox and the motor, which are not named");
    }
    items.add("the frame's stiffness and vibration");
    items.add("heat beyond the parts' ratings");
    items.add("the amplifier and its braking resistor");
    items.add("guards and machine safety");
    return List.copyOf(items);
  }
}
