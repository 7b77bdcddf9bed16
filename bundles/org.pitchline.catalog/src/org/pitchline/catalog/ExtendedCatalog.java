package org.pitchline.catalog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.OrderCode;

/** A catalogue with more parts, which are then found and chosen as its own are. */
public final class ExtendedCatalog extends ShelvedCatalog {
  private final Catalog base;
  private final List<Part> more;
  private final Map<PartKind, Shelf> shelves = new EnumMap<>(PartKind.class);

  /** Adds parts whose names the catalogue does not have. */
  public ExtendedCatalog(Catalog base, List<Part> more) {
    this.base = base;
    this.more = List.copyOf(more);
  }

  @Override
  synchronized Shelf shelf(PartKind kind) {
    return shelves.computeIfAbsent(
        kind,
        key ->
            new Shelf(
                kind,
                Stream.concat(
                        base.parts(kind).stream(),
                        more.stream().filter(part -> part.kind() == kind))
                    .toList()));
  }

  @Override
  public List<Citation> publishers(Method method) {
    return base.publishers(method);
  }

  @Override
  public OrderCode orderCode(Listing listing, CodeField... fields) {
    return base.orderCode(listing, fields);
  }

  @Override
  public OptionalDouble boltTorque(int thread, BoltClass strength, Base material) {
    return base.boltTorque(thread, strength, material);
  }
}
