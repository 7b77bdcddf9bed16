package org.pitchline.export.solid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pitchline.export.solid.Product.Component;

/** The distinct parts of one assembly, and the names that its products have taken. */
final class Components {
  private record Key(String code, Blueprint blueprint) {}

  private final Map<Key, Component> known = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  /** Returns the one product of an order code in one shape. */
  Component find(String code, String description, Blueprint blueprint) {
    return known.computeIfAbsent(
        new Key(code, blueprint), key -> new Component(unique(code), description, blueprint));
  }

  /**
   * Returns a name that no other product has. CAD systems save each product in a file of its name,
   * and would take two vendors' racks of one order code for the same part.
   */
  String unique(String wanted) {
    String name = wanted;
    for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  long features() {
    return known.values().stream().mapToLong(each -> each.blueprint().features()).sum();
  }
}
