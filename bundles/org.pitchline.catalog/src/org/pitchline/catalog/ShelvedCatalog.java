package org.pitchline.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.Jig;
import org.pitchline.core.part.listing.PartName;

/** A catalogue that keeps each kind of part on a shelf, and looks names up there. */
abstract class ShelvedCatalog implements Catalog {
  abstract Shelf shelf(PartKind kind);

  @Override
  public List<Part> parts(PartKind kind) {
    return shelf(kind).parts();
  }

  @Override
  public List<Part> variants(PartKind kind, PartName name) {
    return shelf(kind).variants(name.toString());
  }

  @Override
  public Optional<PartName> resolve(PartKind kind, String typed) {
    List<Part> variants = shelf(kind).variants(typed);
    return variants.isEmpty() ? Optional.empty() : Optional.of(variants.get(0).name());
  }

  @Override
  public List<PartName> nearest(PartKind kind, String typed) {
    return shelf(kind).nearest(typed);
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
            .flatMap(kind -> shelf(kind).variants(wanted).stream())
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<Part> coded =
        all.stream().filter(part -> part.listing().codePattern().equalsIgnoreCase(wanted)).toList();
    if (!coded.isEmpty() && !wanted.isEmpty()) {
      return coded;
    }
    List<String> terms = List.of(wanted.toLowerCase(Locale.ROOT).split("\\s+"));
    List<Part> described =
        all.stream().filter(part -> terms.stream().allMatch(searchText(part)::contains)).toList();
    return described.isEmpty()
        ? all.stream().filter(part -> OrderCodes.matches(part, wanted)).toList()
        : described;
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
