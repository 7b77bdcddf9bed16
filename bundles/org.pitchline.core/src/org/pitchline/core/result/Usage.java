package org.pitchline.core.result;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The statements that a sizing has used. A statement counts as used only where a calculation says
 * so, and every other one is reported. So a property that nobody wires up cannot pass in silence.
 *
 * @param used the statements and words that reached a result, a check or an order
 * @param usedWhole the statements of which every word did
 * @param reasons why a statement is of no use here, where a calculation knows
 */
public record Usage(Set<Place> used, Set<Place> usedWhole, Map<Place, String> reasons) {
  /** That of a sizing that has used nothing. */
  public static final Usage NONE = new Usage(Set.of(), Set.of(), Map.of());

  /**
   * Returns a {@code no_effect} finding for each of these statements that was not used. Where a
   * whole statement has no effect, the words in its block are not reported again.
   */
  public List<Finding> unused(List<Place> stated) {
    var reached = new HashSet<Place>(usedWhole);
    used.forEach(
        place -> {
          reached.add(place);
          reached.add(place.statement());
        });
    return stated.stream()
        .distinct()
        .filter(place -> !reached.contains(place) && !usedWhole.contains(place.statement()))
        .filter(place -> place.property().isEmpty() || reached.contains(place.statement()))
        .map(this::noEffect)
        .toList();
  }

  private Finding noEffect(Place place) {
    String subject =
        place.property().isPresent()
            ? "The " + place.topic().keyword() + "'s " + place.keyword()
            : place.keyword();
    String reason = reasons.getOrDefault(place, "no result, check or order here depends on it");
    return FindingCode.NO_EFFECT.at(place, subject + " has no effect, because " + reason + ".");
  }
}
