package org.pitchline.dsl.ide.drives;

import java.util.List;
import org.pitchline.core.Sizer;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.core.spec.AxisSpec;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;

/**
 * A whole drive for an axis.
 *
 * @param edits what names its parts in the axis; none if they are named there already
 */
public record DriveOffer(WholeDrive drive, List<TextEdit> edits) {
  /** Returns the best drives for an axis, best first, with its own among them. */
  public static List<DriveOffer> allFor(Analysis analysis, String axis) throws Refusal {
    SizedClause design = SizedClause.named(analysis, axis).orElse(null);
    if (design == null || design.sizing().status() == Status.INVALID) {
      throw new Refusal("No drives are compared for " + axis + ", because its input is wrong.");
    }
    if (!(design.spec().orElseThrow() instanceof AxisSpec spec)) {
      throw new Refusal(
          "Drives are compared for a linear or rotary axis, and " + axis + " is neither.");
    }
    List<WholeDrive> drives = new Sizer(analysis.catalog()).drives(spec);
    if (drives.stream().allMatch(drive -> drive.parts().isEmpty())) {
      throw new Refusal(axis + " has no part to compare. Add one, such as rack auto or ring auto.");
    }
    var editor = new DriveEdits(design);
    return drives.stream().map(drive -> new DriveOffer(drive, editor.use(drive))).toList();
  }
}
