package org.pitchline.core.selection;

import java.util.Optional;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;

/** One way to fill a slot of a drive. Options are told apart by identity, as keys of a memo. */
final class Option {
  /** The slot stays empty. */
  static final Option NONE = new Option(Optional.empty(), false);

  private final Optional<Part> part;
  private final boolean trial;

  private Option(Optional<Part> part, boolean trial) {
    this.part = part;
    this.trial = trial;
  }

  /** Returns a part that the user asked for, by name or with {@code auto}. */
  static Option of(Part part) {
    return new Option(Optional.of(part), false);
  }

  /** Returns a part that is tried in place of the user's. */
  static Option trial(Part part) {
    return new Option(Optional.of(part), true);
  }

  Optional<Part> part() {
    return part;
  }

  boolean isTrial() {
    return trial;
  }

  /** Tells whether both are the same model at the same ratio, whatever the user's figures. */
  boolean isVariantOf(Option other) {
    return part.isPresent()
        && other
            .part
            .filter(
                named ->
                    named.name().equals(part.get().name())
                        && named.rating(Rating.RATIO).equals(part.get().rating(Rating.RATIO)))
            .isPresent();
  }

  <P extends Part> Optional<P> as(Class<P> type) {
    return part.map(type::cast);
  }
}
