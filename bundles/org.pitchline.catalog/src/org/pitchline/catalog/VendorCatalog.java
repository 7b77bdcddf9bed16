package org.pitchline.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Base;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Citation;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Jig;
import org.pitchline.core.part.Listing;
import org.pitchline.core.part.Method;
import org.pitchline.core.part.OrderCode;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.PartName;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Ring;
import org.pitchline.core.quantity.DisplayUnit;

/** The catalogue that ships with Pitchline: the vendors' tables, from the CSV files in data/. */
public final class VendorCatalog implements Catalog {
  private static final Catalog STANDARD = new VendorCatalog();

  private final Vendors vendors = new Vendors();
  private final Tables tables = new Tables(vendors);
  private final OrderCodes codes = new OrderCodes(vendors);

  private VendorCatalog() {}

  /** Returns the one shared catalogue. */
  public static Catalog standard() {
    return STANDARD;
  }

  @Override
  public List<Part> parts(PartKind kind) {
    return tables.shelf(kind).parts();
  }

  @Override
  public List<Part> variants(PartKind kind, PartName name) {
    return tables.shelf(kind).variants(name.toString());
  }

  @Override
  public Optional<PartName> resolve(PartKind kind, String typed) {
    List<Part> variants = tables.shelf(kind).variants(typed);
    return variants.isEmpty() ? Optional.empty() : Optional.of(variants.get(0).name());
  }

  @Override
  public List<PartName> nearest(PartKind kind, String typed) {
    return tables.shelf(kind).nearest(typed);
  }

  @Override
  public List<String> vendors(PartKind kind) {
    return parts(kind).stream().map(part -> part.name().vendor()).distinct().toList();
  }

  @Override
  public List<Part> search(String words) {
    String wanted = words.strip();
    List<Part> all =
        Arrays.stream(PartKind.values()).flatMap(kind -> parts(kind).stream()).toList();
    List<Part> named =
        Arrays.stream(PartKind.values())
            .flatMap(kind -> tables.shelf(kind).variants(wanted).stream())
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<String> terms = List.of(wanted.toLowerCase(Locale.ROOT).split("\\s+"));
    List<Part> described =
        all.stream().filter(part -> terms.stream().allMatch(searchText(part)::contains)).toList();
    return described.isEmpty()
        ? all.stream().filter(part -> OrderCodes.matches(part, wanted)).toList()
        : described;
  }

  @Override
  public List<Citation> publishers(Method method) {
    return vendors.publishers(method);
  }

  @Override
  public OrderCode orderCode(Listing listing, CodeField... fields) {
    return codes.fill(listing, fields);
  }

  @Override
  public OptionalDouble boltTorque(int thread, BoltClass strength, Base base) {
    for (Row row : tables.boltTorques()) {
      if (row.count("thread").orElseThrow() == thread
          && row.choice("bolts", BoltClass.class) == strength
          && row.choice("base", Base.class) == base) {
        return row.figure("torque", DisplayUnit.NM);
      }
    }
    return OptionalDouble.empty();
  }

  /** A jig is found through the racks or rings that it joins. */
  private static String searchText(Part part) {
    Optional<Jig> jig =
        part instanceof Rack rack
            ? rack.gearing().jig()
            : part instanceof Ring ring ? ring.gearing().jig() : Optional.empty();
    String accessory =
        part instanceof Pinion pinion && pinion.lubricator()
            ? "TLS lubricator"
            : jig.map(found -> found.listing().name() + " jig").orElse("");
    return String.join(
            " ",
            part.name().toString(),
            part.kind().keyword(),
            part.listing().company(),
            part.listing().description(),
            accessory)
        .toLowerCase(Locale.ROOT);
  }
}
