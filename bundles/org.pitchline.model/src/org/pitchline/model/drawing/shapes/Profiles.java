package org.pitchline.model.drawing.shapes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.geometry.ToothForm;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.model.drawing.paper.Pen;

/** A tooth form's profiles at each level of detail, worked out when first needed. */
final class Profiles {
  /** More teeth than this across one view would make a file that no program opens. */
  private static final int MOST_TEETH = 50_000;

  private final ToothForm form;
  private final Map<Integer, ToothProfile> levels = new HashMap<>();

  Profiles(ToothForm form) {
    this.form = form;
  }

  /** Returns a profile fine enough for the pen, unless the teeth are too small or too many. */
  Optional<ToothProfile> forPen(Pen pen, double pitch) {
    if (!pen.resolves(0.8 * pitch) || pen.window().width() > MOST_TEETH * pitch) {
      return Optional.empty();
    }
    int level = Math.getExponent(pen.tolerance());
    return Optional.of(levels.computeIfAbsent(level, key -> form.profile(Math.scalb(1.0, key))));
  }

  /** Returns the height of the roots above the pitch curve. */
  double root() {
    return form.profile(1).root();
  }
}
