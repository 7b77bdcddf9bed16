package org.pitchline.model.drawing.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boxes on paper that labels have taken, filed by column so that many cost no more each. */
final class Occupancy {
  private static final double COLUMN = 256;

  private final Map<Long, List<Box>> columns = new HashMap<>();

  void add(Box box) {
    for (long column = columnOf(box.minX()); column <= columnOf(box.maxX()); column++) {
      columns.computeIfAbsent(column, empty -> new ArrayList<>()).add(box);
    }
  }

  boolean meets(Box box) {
    for (long column = columnOf(box.minX()); column <= columnOf(box.maxX()); column++) {
      if (columns.getOrDefault(column, List.of()).stream().anyMatch(box::meets)) {
        return true;
      }
    }
    return false;
  }

  private static long columnOf(double x) {
    return (long) Math.floor(x / COLUMN);
  }
}
