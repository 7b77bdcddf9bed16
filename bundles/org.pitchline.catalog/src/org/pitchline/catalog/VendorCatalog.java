package org.pitchline.catalog;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.quantity.DisplayUnit;

/** The catalogue that ships with Pitchline: the vendors' tables, from the CSV files in data/. */
public final class VendorCatalog extends ShelvedCatalog {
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
  Shelf shelf(PartKind kind) {
    return tables.shelf(kind);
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
}
