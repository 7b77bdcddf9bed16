package org.pitchline.dsl.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.pitchline.core.part.listing.EditDistance;

/**
 * Finds what a misspelt word was meant to be. One instance serves one file, and stops searching
 * after so much work that the file can only be garbage.
 */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int MOST_SUGGESTIONS = 3;

  private int comparisonsLeft = 500_000;

  /** Returns the nearest few candidates, or none if all are too far from the word. */
  public List<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD || comparisonsLeft <= 0) {
      return List.of();
    }
    comparisonsLeft -= candidates.size();
    String typed = word.toLowerCase(Locale.ROOT);
    int best = Math.min(3, Math.max(1, (typed.length() + 1) / 3));
    List<String> found = new ArrayList<>();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) > best) {
        continue;
      }
      int distance = EditDistance.between(typed, candidate.toLowerCase(Locale.ROOT));
      if (distance < best) {
        best = distance;
        found.clear();
      }
      if (distance == best && distance < Math.max(typed.length(), candidate.length())) {
        found.add(candidate);
      }
    }
    return found.stream().sorted().limit(MOST_SUGGESTIONS).toList();
  }
}
