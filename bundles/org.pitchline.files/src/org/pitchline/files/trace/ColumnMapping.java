package org.pitchline.files.trace;

import java.util.Optional;
import org.pitchline.core.quantity.Quantity;

/**
 * What a spec says about one column of a trace.
 *
 * @param scale what 1 in the column means, in place of the unit in its heading
 * @param modulo where its values wrap round; a plain number is in the column's own counts
 */
public record ColumnMapping(
    ColumnReference column, Optional<Quantity> scale, Optional<Quantity> modulo) {
  /** Takes a column with the unit in its heading. */
  public static ColumnMapping of(ColumnReference column) {
    return new ColumnMapping(column, Optional.empty(), Optional.empty());
  }

  public ColumnMapping withScale(Quantity one) {
    return new ColumnMapping(column, Optional.of(one), modulo);
  }

  public ColumnMapping withModulo(Quantity wrap) {
    return new ColumnMapping(column, scale, Optional.of(wrap));
  }
}
