package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.listing.Citation;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Method;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.PartName;

/** The vendors' parts. Implementations are immutable and safe to share between threads. */
public interface Catalog {
  /** Returns every part of a kind. A reducer appears once for each ratio. */
  List<Part> parts(PartKind kind);

  /** Returns the part with exactly this name, once for each ratio. */
  List<Part> variants(PartKind kind, PartName name);

  /** Reads a typed {@code Vendor.Model}, in any letter case, as the name of a part. */
  Optional<PartName> resolve(PartKind kind, String typed);

  /** Returns the few names closest to a bare or misspelt one, best first. */
  List<PartName> nearest(PartKind kind, String typed);

  /** Returns the vendors that offer a kind, as the language writes them. */
  List<String> vendors(PartKind kind);

  /** Finds parts of any kind by name, order code or words of their description. */
  List<Part> search(String words);

  /** Returns the documents that publish a method, with the one to cite by default first. */
  List<Citation> publishers(Method method);

  /** Fills in a part's order code. */
  OrderCode orderCode(Listing listing, CodeField... fields);

  /** Returns the torque in Nm for a mounting bolt of a metric size. */
  OptionalDouble boltTorque(int thread, BoltClass strength, Base base);
}
