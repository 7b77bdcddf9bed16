package org.pitchline.core.result;

import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Method;

/** Where the formula or the figure of a result comes from. */
public sealed interface Source {
  /** A law that needs no citation. */
  Source MECHANICS = new Cited(new Citation("Mechanics", "Elementary mechanics"));

  /** A rule of our own. */
  Source PITCHLINE = new Cited(new Citation("Pitchline", "Pitchline's own rule, not a vendor's"));

  /** A figure that the user gave. */
  Source DESIGNER = new Cited(new Citation("Designer", "The designer's figures"));

  /** A document. */
  record Cited(Citation citation) implements Source {}

  /** A method, until {@code Sizing#cited} has looked up who publishes it. */
  record ByMethod(Method method) implements Source {
    @Override
    public Citation citation() {
      return new Citation("Published method", method.title());
    }
  }

  /** Returns the source of what a published method gives. */
  static Source of(Method method) {
    return new ByMethod(method);
  }

  /** Returns the source of what is published with a part. */
  static Source of(Part part) {
    return part.name().catalogued()
        ? new Cited(new Citation(part.name().vendor(), part.listing().source()))
        : DESIGNER;
  }

  /** Returns the source of one rating, which the user may have replaced. */
  static Source of(Part part, Rating rating) {
    if (part.ratings().isUsers(rating)) {
      return DESIGNER;
    }
    return part.ratings()
        .origin(rating)
        .<Source>map(origin -> new Cited(new Citation(part.name().vendor(), origin.source())))
        .orElseGet(() -> of(part));
  }

  /** Returns the document. */
  Citation citation();

  /** Returns the document's full title. */
  default String title() {
    return citation().title();
  }

  /** Tells whether the rule is ours, which a report must say. */
  default boolean ours() {
    return equals(PITCHLINE);
  }
}
