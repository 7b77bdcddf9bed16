package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Remedy;

/** What lists of rack pieces and of ring segments have in common. */
public final class Pieces {
  private Pieces() {}

  /** Refuses more pieces than one axis may have. */
  public static void limit(double count, Place place) {
    if (count > PieceGroup.LIMIT) {
      throw new InputException(
          FindingCode.TOO_MANY_PIECES,
          place,
          "This takes "
              + Numbers.format(count)
              + " pieces, and the limit is "
              + Numbers.format(PieceGroup.LIMIT)
              + " pieces an axis. Check the stroke and its unit.");
    }
  }

  /** Returns the list with the groups that belong at the end moved there. */
  public static Remedy movedLast(List<PieceGroup> groups, Predicate<PieceGroup> last) {
    var merged = new ArrayList<PieceGroup>();
    for (PieceGroup group :
        Stream.concat(groups.stream().filter(last.negate()), groups.stream().filter(last))
            .toList()) {
      int end = merged.size() - 1;
      if (end >= 0 && merged.get(end).size() == group.size()) {
        merged.set(end, new PieceGroup(merged.get(end).count() + group.count(), group.size()));
      } else {
        merged.add(group);
      }
    }
    return new Remedy.ListPieces(List.copyOf(merged));
  }

  /** Returns a figure of a piece: the vendor's own, or else a share of the longest piece's. */
  public static OptionalDouble share(
      Part part, Rating rating, OptionalDouble listed, double fraction) {
    if (listed.isPresent() && !part.ratings().isUsers(rating)) {
      return listed;
    }
    OptionalDouble whole = part.rating(rating);
    return whole.isPresent() ? OptionalDouble.of(whole.getAsDouble() * fraction) : whole;
  }
}
