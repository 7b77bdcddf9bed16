package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pitchline.core.part.listing.Guidance;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.Remark;
import org.pitchline.core.part.listing.Trait;

/**
 * What holds for a whole series of parts: its rank, traits and methods, and the vendor's remarks.
 */
final class SeriesTables {
  private final Map<String, Row> series = new HashMap<>();
  private final Map<String, List<Row>> remarks = new HashMap<>();

  SeriesTables() {
    for (Row row : Row.read("series")) {
      for (String name : row.list("series")) {
        series.put(key(row, name), row);
      }
    }
    for (Row row : Row.read("remarks")) {
      for (String name : row.list("series")) {
        remarks.computeIfAbsent(key(row, name), key -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Returns the row of a part's series, which only a series with something to say has. */
  Optional<Row> of(Row part) {
    return Optional.ofNullable(series.get(key(part, part.text("series"))));
  }

  Guidance guidance(Row part) {
    var said = new ArrayList<Remark>();
    for (Row row : remarks.getOrDefault(key(part, part.text("series")), List.of())) {
      if (!row.has("models") || row.list("models").contains(part.text("model"))) {
        said.add(new Remark(row.choice("use", Remark.Use.class), row.text("text")));
      }
    }
    Optional<Row> found = of(part);
    if (found.isEmpty()) {
      return new Guidance(0, Set.of(), Set.of(), Set.of(), List.copyOf(said));
    }
    Row row = found.get();
    return new Guidance(
        row.count("rank").orElse(0),
        Set.copyOf(row.choices("traits", Trait.class)),
        Set.copyOf(row.choices("methods", Method.class)),
        Set.copyOf(row.list("listed_for")),
        List.copyOf(said));
  }

  private static String key(Row row, String name) {
    return row.text("vendor").concat(".").concat(name);
  }
}
