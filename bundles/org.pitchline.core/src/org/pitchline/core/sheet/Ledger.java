package org.pitchline.core.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.core.result.Usage;

/** Gathers the {@link Usage} of one sheet, as its calculations take up the user's statements. */
public final class Ledger {
  private final List<Place> used = new ArrayList<>();
  private final List<Place> usedWhole = new ArrayList<>();
  private final Map<Place, String> reasons = new HashMap<>();

  Ledger() {}

  /**
   * Records that a statement, or a word in its block, has reached a result, a check or an order.
   */
  public void use(Place place) {
    used.add(place);
  }

  /** Records the use of some statements, but not of the words in their blocks. */
  public void use(Topic... topics) {
    for (Topic topic : topics) {
      use(topic.place());
    }
  }

  /** Records the use of some words in a statement's block. */
  public void use(Topic topic, Detail first, Detail... others) {
    use(topic.place(first));
    for (Detail detail : others) {
      use(topic.place(detail));
    }
  }

  /** Records the use of some ratings in a part's block. */
  public void use(Part part, Rating... ratings) {
    for (Rating rating : ratings) {
      use(Place.of(part, rating));
    }
  }

  /** Records the use of a statement whose block is taken in as a whole, such as a duty. */
  public void useWhole(Place statement) {
    usedWhole.add(statement);
  }

  /** Says why a statement would be of no use, in words that follow "because". */
  public void explain(Place place, String reason) {
    reasons.put(place, reason);
  }

  void include(Ledger other) {
    used.addAll(other.used);
    usedWhole.addAll(other.usedWhole);
    reasons.putAll(other.reasons);
  }

  Usage usage() {
    return new Usage(Set.copyOf(used), Set.copyOf(usedWhole), Map.copyOf(reasons));
  }
}
