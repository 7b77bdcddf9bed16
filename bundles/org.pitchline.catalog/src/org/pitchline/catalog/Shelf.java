package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.listing.EditDistance;
import org.pitchline.core.part.listing.PartName;

/** The parts of one kind, with their names indexed. */
final class Shelf {
  private static final int SUGGESTIONS = 3;

  private final PartKind kind;
  private final List<Part> parts;
  private final Map<String, List<Part>> byKey = new LinkedHashMap<>();

  Shelf(PartKind kind, List<Part> parts) {
    this.kind = kind;
    this.parts = List.copyOf(parts);
    for (Part part : parts) {
      byKey
          .computeIfAbsent(kind.lookupKey(part.name().toString()), key -> new ArrayList<>())
          .add(part);
    }
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns the variants of a typed name. SFP and NSP are also known with their "PCA". */
  List<Part> variants(String typed) {
    String key = kind.lookupKey(typed);
    List<Part> found = byKey.get(key);
    if (found == null && key.endsWith("PCA")) {
      found = byKey.get(key.substring(0, key.length() - "PCA".length()));
    }
    return found == null ? List.of() : Collections.unmodifiableList(found);
  }

  List<PartName> nearest(String typed) {
    String whole = typed.toUpperCase(Locale.ROOT);
    String vendor = whole.substring(0, Math.max(0, whole.indexOf('.')));
    String model = whole.substring(whole.indexOf('.') + 1);
    var distances = new LinkedHashMap<PartName, Double>();
    for (List<Part> variants : byKey.values()) {
      PartName name = variants.get(0).name();
      double distance = distance(model, name.model().toUpperCase(Locale.ROOT));
      if (distance <= Math.max(2, model.length() / 2.0)) {
        distances.put(
            name,
            distance + (vendor.isEmpty() || vendor.equalsIgnoreCase(name.vendor()) ? 0 : 0.5));
      }
    }
    return distances.keySet().stream()
        .sorted(Comparator.comparing(distances::get))
        .limit(SUGGESTIONS)
        .toList();
  }

  /** Counts slips of the keyboard. A name that is cut short, or runs on, is a near one. */
  private static double distance(String typed, String model) {
    if (!typed.equals(model)
        && !typed.isEmpty()
        && (model.startsWith(typed) || typed.startsWith(model))) {
      return 0.75;
    }
    return typed.length() > 4 * model.length()
        ? typed.length()
        : EditDistance.between(typed, model);
  }
}
