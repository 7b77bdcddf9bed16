package org.pitchline.benchmarks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.catalog.VendorCatalog;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.PartName;

/** The vendors' catalogue with each rack, gearbox and motor listed under several names. */
final class EnlargedCatalog implements Catalog {
  private final Catalog vendors = VendorCatalog.standard();
  private final Map<PartKind, List<Part>> parts = new EnumMap<>(PartKind.class);
  private final Map<PartName, List<Part>> copies = new HashMap<>();

  EnlargedCatalog(int times) {
    for (PartKind kind : PartKind.values()) {
      var all = new ArrayList<Part>(vendors.parts(kind));
      for (int number = 2; number <= times; number++) {
        for (Part part : vendors.parts(kind)) {
          copy(part, renamed(part.listing(), number))
              .ifPresent(
                  copy -> {
                    all.add(copy);
                    copies.computeIfAbsent(copy.name(), name -> new ArrayList<>()).add(copy);
                  });
        }
      }
      parts.put(kind, List.copyOf(all));
    }
  }

  private static Listing renamed(Listing listing, int number) {
    return new Listing(
        new PartName(listing.name().vendor(), listing.name().model() + "-" + number),
        listing.company(),
        listing.series(),
        listing.description(),
        listing.source(),
        listing.codePattern(),
        listing.codeInPart(),
        listing.guidance());
  }

  private static Optional<Part> copy(Part part, Listing listing) {
    if (part instanceof Motor motor) {
      return Optional.of(
          new Motor(listing, motor.ratings(), motor.flanges(), motor.brakeVersion()));
    }
    if (part instanceof Gearbox box) {
      return Optional.of(
          new Gearbox(
              listing,
              box.ratings(),
              box.pinion(),
              box.seat(),
              box.combined(),
              box.intermittent()));
    }
    if (part instanceof Rack rack) {
      return Optional.of(
          new Rack(
              listing,
              rack.ratings(),
              rack.gearing(),
              rack.lengths(),
              rack.firstHole(),
              rack.axisHeight(),
              rack.taps(),
              rack.dowels(),
              rack.counterbore(),
              rack.meshPinion(),
              rack.toothBuild()));
    }
    return Optional.empty();
  }

  @Override
  public List<Part> parts(PartKind kind) {
    return parts.get(kind);
  }

  @Override
  public List<Part> variants(PartKind kind, PartName name) {
    return copies.containsKey(name) ? copies.get(name) : vendors.variants(kind, name);
  }

  @Override
  public Optional<PartName> resolve(PartKind kind, String typed) {
    return vendors.resolve(kind, typed);
  }

  @Override
  public List<PartName> nearest(PartKind kind, String typed) {
    return vendors.nearest(kind, typed);
  }

  @Override
  public List<String> vendors(PartKind kind) {
    return vendors.vendors(kind);
  }

  @Override
  public List<Part> search(String words) {
    return vendors.search(words);
  }

  @Override
  public List<Citation> publishers(Method method) {
    return vendors.publishers(method);
  }

  @Override
  public OrderCode orderCode(Listing listing, CodeField... fields) {
    return vendors.orderCode(listing, fields);
  }

  @Override
  public OptionalDouble boltTorque(int thread, BoltClass strength, Base base) {
    return vendors.boltTorque(thread, strength, base);
  }
}
