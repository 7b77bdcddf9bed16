package org.pitchline.dsl.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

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
      int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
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

  /** Counts the insertions, deletions, changes and swaps of neighbours between two words. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] = i == 0 || j == 0 ? i + j : cheapest(a, b, cost, i, j);
      }
    }
    return cost[a.length()][b.length()];
  }

  private static int cheapest(String a, String b, int[][] cost, int i, int j) {
    int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int best = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
  }
}
