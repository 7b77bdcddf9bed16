package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.result.Phrases;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.dsl.axis.Auto;
import org.pitchline.dsl.axis.AxisPackage;
import org.pitchline.dsl.axis.PartName;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.scope.Namespace;
import org.pitchline.dsl.scope.OwnPart;
import org.pitchline.dsl.syntax.Characters;
import org.pitchline.dsl.syntax.Regions;

/** Reads a statement that chooses a part: a catalogue's, the user's own, or {@code auto}. */
final class PartReader {
  private static final PartChoice NAMELESS = new PartChoice.Own("");
  private static final int LONGEST_NAME = 60;

  private final Catalog catalog;
  private final Entry entry;
  private final Entries block;
  private final PartKind kind;

  PartReader(Library library, Entry entry) {
    this.catalog = library.catalog();
    this.entry = entry;
    this.block = entry.block();
    this.kind = block.type().partKinds().get(0);
  }

  /** Returns the statement's block, which also holds the options. */
  Entries block() {
    return block;
  }

  PartSpec read() {
    PartFigures figures = Figures.read(block);
    Optional<PartName> name = entry.value(PartName.class);
    if (name.isPresent()) {
      return named(name.get(), figures);
    }
    Optional<Auto> auto = entry.value(Auto.class);
    if (auto.isEmpty() && (entry.hasValue() || !entry.hasBlock())) {
      entry.reportWrongValue("a part's name without quotes, 'auto', or a block of ratings");
    }
    return new PartSpec(auto.map(this::auto).orElse(NAMELESS), figures);
  }

  private PartChoice auto(Auto auto) {
    String typed = auto.getVendor();
    if (typed == null) {
      return new PartChoice.Auto(Optional.empty());
    }
    List<String> vendors = catalog.vendors(kind);
    Optional<String> vendor = vendors.stream().filter(typed::equalsIgnoreCase).findFirst();
    if (vendor.isEmpty()) {
      entry
          .problems()
          .reportUnknown(
              Regions.of(auto, AxisPackage.Literals.AUTO__VENDOR),
              Code.UNKNOWN_PART,
              "The catalogue has no "
                  + noun(kind)
                  + " from "
                  + quote(typed)
                  + ", only from "
                  + Phrases.all(vendors)
                  + ".",
              entry.problems().nearest(typed, vendors),
              "");
    }
    return new PartChoice.Auto(vendor);
  }

  private PartSpec named(PartName use, PartFigures figures) {
    Namespace<OwnPart> parts = entry.owner().scope().parts();
    if (parts.find(use.getName()).isPresent()) {
      Optional<OwnPart> own = parts.resolve(use.getName(), use, entry.problems());
      own.ifPresent(part -> checkKind(use, part));
      return new PartSpec(
          new PartChoice.Own(use.getName()),
          own.map(part -> Figures.laidOver(part.figures(), figures)).orElse(figures));
    }
    Optional<PartChoice> listed =
        catalog.resolve(kind, use.getName()).map(PartChoice.Catalogued::new);
    if (listed.isEmpty()) {
      reportUnknown(use);
    }
    return new PartSpec(listed.orElse(NAMELESS), figures);
  }

  private void checkKind(PartName use, OwnPart part) {
    if (!part.keyword().equals(kind.keyword())) {
      reportWrongKind(use, part.keyword());
      return;
    }
    List<String> foreign =
        part.figures().ratings().keySet().stream()
            .filter(rating -> !kind.ratings().contains(rating))
            .map(Rating::keyword)
            .toList();
    if (!foreign.isEmpty()) {
      String message =
          quote(use.getName())
              + " gives "
              + Phrases.all(foreign)
              + ", which a "
              + noun(kind)
              + " does not have.";
      entry.problems().report(Regions.of(use), Code.WRONG_PART, message);
    }
  }

  private void reportWrongKind(PartName use, String found) {
    String message =
        quote(use.getName()) + " is a " + found + ", and a " + noun(kind) + " is needed here.";
    entry.problems().report(Regions.of(use), Code.WRONG_PART, message);
  }

  private void reportUnknown(PartName use) {
    String typed = use.getName();
    for (PartKind other : PartKind.values()) {
      if (catalog.resolve(other, typed).isPresent()) {
        reportWrongKind(use, noun(other));
        return;
      }
    }
    Optional<String> failedImport = entry.owner().scope().failedImport();
    if (failedImport.isPresent() && Characters.isName(typed)) {
      entry.problems().inherit("import " + quote(failedImport.get()));
      return;
    }
    List<String> meant = meant(typed);
    String message =
        typed.contains(".") && !typed.contains(" ")
            ? "The catalogue has no " + noun(kind) + " " + quote(typed) + "."
            : "There is no "
                + noun(kind)
                + " "
                + quote(typed)
                + ". A catalogue part is written Vendor.Model, with no space.";
    entry
        .problems()
        .reportUnknown(
            Regions.of(use),
            Code.UNKNOWN_PART,
            message,
            meant,
            " 'pitchline catalog' lists the parts.");
  }

  private List<String> meant(String typed) {
    List<String> meant =
        new ArrayList<>(entry.problems().nearest(typed, entry.owner().scope().parts().names()));
    if (meant.isEmpty() && typed.length() <= LONGEST_NAME) {
      String joined = typed.replace(". ", ".").replace(' ', '.');
      catalog
          .resolve(kind, joined)
          .map(List::of)
          .orElseGet(() -> catalog.nearest(kind, joined))
          .forEach(name -> meant.add(name.toString()));
    }
    return meant;
  }

  private static String noun(PartKind kind) {
    return switch (kind) {
      case RING_UNIT -> "ring unit";
      case INDEX_UNIT -> "unit for an indexer";
      default -> kind.keyword();
    };
  }
}
