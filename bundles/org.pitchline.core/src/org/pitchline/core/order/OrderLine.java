package org.pitchline.core.order;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.Remark;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Purchase;

/**
 * Writes one line of the bill. Lines merge where vendor, code and description are equal, so all
 * that is made to order must be in one of the three. A note is advice, and keeps no lines apart.
 */
public final class OrderLine {
  private static final int DIGITS = 6;

  /** What tells a part that has no code from another of the same name, besides what defines it. */
  private static final List<Rating> MAIN_RATINGS =
      List.of(
          Rating.RATED_FORCE,
          Rating.PEAK_FORCE,
          Rating.RATED_TORQUE,
          Rating.PEAK_TORQUE,
          Rating.OVERLOAD,
          Rating.RATED_SPEED,
          Rating.MAX_SPEED);

  private final Listing listing;
  private final OrderCode code;
  private final String figures;
  private final StringBuilder description;
  private final Set<String> notes = new LinkedHashSet<>();

  private OrderLine(Listing listing, OrderCode code, String figures) {
    this.listing = listing;
    this.code = code;
    this.figures = figures;
    this.description = new StringBuilder(listing.description());
    note(code.note());
    listing.guidance().remarks(Remark.Use.ORDER).forEach(this::note);
  }

  /** Starts the line of a part. */
  public static OrderLine of(Part part, OrderCode code) {
    return new OrderLine(part.listing(), code, figures(part));
  }

  /** Starts the line of something that has no figures, such as a tool. */
  public static OrderLine of(Listing listing, OrderCode code) {
    return new OrderLine(listing, code, "");
  }

  /**
   * Returns, in brackets, the figures that the user gave a part and that its code does not tell.
   * Every reducer's line states its ratio, so that is left out here.
   */
  public static String figures(Part part) {
    Listing listing = part.listing();
    boolean onlyNamed =
        !part.name().catalogued() && listing.codePattern().startsWith(part.name().model());
    String figures =
        Stream.concat(
                part.kind().defining().stream(), onlyNamed ? MAIN_RATINGS.stream() : Stream.empty())
            .filter(rating -> rating != Rating.RATIO && part.ratings().isUsers(rating))
            .map(
                rating ->
                    rating.keyword()
                        + " "
                        + rating.unit().show(part.rating(rating).orElseThrow()).text(DIGITS))
            .collect(Collectors.joining(", "));
    return figures.isEmpty() ? "" : " (" + figures + ")";
  }

  /** Adds to what is ordered. Empty words add nothing. */
  public OrderLine with(String words) {
    if (!words.isEmpty()) {
      description.append(", ").append(words);
    }
    return this;
  }

  /** Adds to what is ordered, where a condition holds. */
  public OrderLine with(boolean wanted, String words) {
    return with(wanted ? words : "");
  }

  /** Adds advice for the buyer. Empty words add nothing. */
  public OrderLine note(String words) {
    if (!words.isEmpty()) {
      notes.add(words);
    }
    return this;
  }

  /** Closes the line, with the mass and the price of one piece. */
  public Purchase buy(Category category, int quantity, OptionalDouble mass, OptionalDouble price) {
    return new Purchase(
        category,
        quantity,
        listing.company(),
        code.text(),
        description + figures,
        mass,
        price,
        String.join("; ", notes));
  }
}
