package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.sheet.MessageParts;

/** Describes the rack and the pinion of a mesh well enough to order them without a part number. */
public record InvoluteDescription(Toothing.Involute teeth, ToothBuild build) {
  private static final int DIGITS = 6;

  /** Returns the rack's line for the bill. */
  public String rack() {
    return describe("rack", List.of(), build.rackSteel());
  }

  /** Returns the pinion's line for the bill. */
  public String pinion() {
    var own = new ArrayList<String>(List.of(teeth.teeth() + " teeth"));
    if (teeth.helix() != 0) {
      own.add("opposite in hand to the rack");
    }
    if (teeth.shift() != 0) {
      own.add("shift " + Numbers.format(teeth.shift(), DIGITS));
    }
    return describe("pinion", own, build.pinionSteel());
  }

  private String describe(String noun, List<String> own, Optional<Steel> steel) {
    var items = new ArrayList<String>();
    items.add((teeth.helix() == 0 ? "Spur " : "Helical ") + noun);
    items.add("normal module " + DisplayUnit.MM.show(teeth.normalModule()).text(DIGITS));
    items.add("pressure angle " + DisplayUnit.DEG.show(teeth.pressureAngle()).text(DIGITS));
    if (teeth.helix() != 0) {
      items.add("helix " + DisplayUnit.DEG.show(teeth.helix()).text(DIGITS));
    }
    items.addAll(own);
    build.faceWidth().ifPresent(width -> items.add("face " + DisplayUnit.MM.show(width) + " wide"));
    steel.ifPresent(known -> items.add(MessageParts.of(known.kind()).replace('_', ' ') + " steel"));
    build.quality().ifPresent(quality -> items.add("ISO quality " + quality));
    return String.join(", ", items);
  }
}
