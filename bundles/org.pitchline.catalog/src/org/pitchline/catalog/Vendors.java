package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.part.listing.Provenance;

/** The vendors, with their full names and the documents that their figures come from. */
final class Vendors {
  private final Map<String, Row> rows = new HashMap<>();

  private final Map<Method, List<Citation>> publishers = new EnumMap<>(Method.class);

  private final SeriesTables series = new SeriesTables();

  Vendors() {
    for (Row row : Row.read("vendors")) {
      rows.put(row.text("vendor"), row);
      for (Method method : row.choices("methods", Method.class)) {
        publishers
            .computeIfAbsent(method, key -> new ArrayList<>())
            .add(new Citation(row.text("vendor"), row.text("source")));
      }
    }
  }

  List<Citation> publishers(Method method) {
    return List.copyOf(publishers.getOrDefault(method, List.of()));
  }

  Listing listing(Row part) {
    return new Listing(
        part.name(),
        rows.get(part.text("vendor")).text("company"),
        part.text("series"),
        part.text("description"),
        origin(part).source(),
        part.text("order_code"),
        part.flag("code_in_part"),
        series.guidance(part));
  }

  /** Returns where a row's figures come from: its vendor's document, unless it names another. */
  Origin origin(Row part) {
    Row named = part.has("source") ? part : rows.get(part.text("vendor"));
    return new Origin(named.text("source"), named.choice("provenance", Provenance.class));
  }

  Optional<Row> seriesOf(Row part) {
    return series.of(part);
  }

  /** Returns the digit for a finish in a vendor's order codes. Kamo's 1 is RAS's 0. */
  String finishDigit(String vendor, Finish finish) {
    Row row = rows.get(vendor);
    return row == null
        ? ""
        : row.pairs("finish_digits").getOrDefault(finish.name().toLowerCase(Locale.ROOT), "");
  }
}
