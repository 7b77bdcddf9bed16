package org.pitchline.dsl.reading;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.result.English;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.spec.PartSpec;
import org.pitchline.dsl.axis.PartUse;
import org.pitchline.dsl.diagnostic.Code;
import org.pitchline.dsl.diagnostic.Rejection;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.PlainText;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.vocabulary.NameKind;

/** Reads a statement that chooses a part: a catalogue's, the user's own, or {@code auto}. */
final class PartReader {
  private static final PartChoice NAMELESS = new PartChoice.Own("");
  private static final int LONGEST_NAME = 60;

  private final Catalog catalog;
  private final Entry entry;
  private final Entries block;
  private final PartUse use;
  private final PartKind kind;

  PartReader(Entry entry) {
    this.catalog = FileCatalog.of(entry.syntax()).catalog();
    this.entry = entry;
    this.use = (PartUse) entry.syntax();
    this.block = entry.block();
    this.kind = block.type().partKinds().get(0);
  }

  /** Returns the statement's block, which also holds the options. */
  Entries block() {
    return block;
  }

  PartSpec read() {
    PartFigures figures = RatingsReader.read(block);
    if (!entry.isWhole()) {
      return new PartSpec(NAMELESS, figures);
    } else if (use.getOwn() != null && !use.getOwn().eIsProxy()) {
      Optional<OwnPart> own = entry.named(OwnPart.class);
      own.ifPresent(this::checkKind);
      return new PartSpec(
          new PartChoice.Own(use.getOwn().getName()),
          own.map(part -> RatingsReader.laidOver(part.figures(), figures)).orElse(figures));
    } else if (use.getOwn() != null || use.getModel() != null) {
      Optional<PartChoice> listed = catalog.resolve(kind, typed()).map(PartChoice.Catalogued::new);
      if (listed.isEmpty() && !awaitsTable()) {
        reportUnknown();
      }
      return new PartSpec(listed.orElse(NAMELESS), figures);
    }
    return new PartSpec(use.isAuto() ? auto() : NAMELESS, figures);
  }

  /** A table that cannot be used may hold the part, or a better one than auto would find. */
  private boolean awaitsTable() {
    Optional<String> path = FileCatalog.of(use).failure(kind);
    path.ifPresent(table -> entry.owner().inherit("catalog", table));
    return path.isPresent();
  }

  private String typed() {
    return use.getModel() != null ? use.getModel() : entry.clause().words().get(0).text();
  }

  private PartChoice auto() {
    String typed = use.getVendor();
    if (awaitsTable() || typed == null) {
      return new PartChoice.Auto(Optional.empty());
    }
    List<String> vendors = catalog.vendors(kind);
    Optional<String> vendor = vendors.stream().filter(typed::equalsIgnoreCase).findFirst();
    if (vendor.isEmpty()) {
      String message =
          "The catalogue has no %s from %s, only from %s."
              .formatted(noun(kind), quote(typed), English.all(vendors));
      Region place = entry.clause().words().get(1).region();
      entry.reportUnknown(Code.UNKNOWN_PART.at(place, message), typed, vendors, "");
    }
    return new PartChoice.Auto(vendor);
  }

  private void checkKind(OwnPart part) {
    if (!part.kinds().contains(kind)) {
      reportWrongKind(part.kinds().get(0).keyword());
      return;
    }
    List<String> foreign =
        part.figures().ratings().keySet().stream()
            .filter(rating -> !kind.ratings().contains(rating))
            .map(Rating::keyword)
            .toList();
    if (!foreign.isEmpty()) {
      reportWrong(" gives " + English.all(foreign) + ", which a " + noun(kind) + " does not have.");
    }
  }

  private void reportWrongKind(String found) {
    reportWrong(" is a " + found + ", and a " + noun(kind) + " is needed here.");
  }

  private void reportWrong(String fault) {
    entry.report(Code.WRONG_PART.at(entry.clause().value(), quote(typed()) + fault));
  }

  private void reportUnknown() {
    String typed = typed();
    for (PartKind other : PartKind.values()) {
      if (catalog.resolve(other, typed).isPresent()) {
        reportWrongKind(noun(other));
        return;
      }
    }
    Optional<String> failedImport = Imports.of(SpecTree.of(use).resource()).firstFailure();
    if (failedImport.isPresent() && PlainText.isName(typed)) {
      entry.owner().inherit("import", failedImport.get());
      return;
    }
    String message =
        typed.contains(".") && !typed.contains(" ")
            ? "The catalogue has no %s %s."
            : "There is no %s %s. A catalogue part is written Vendor.Model, with no space.";
    Rejection unknown =
        Code.UNKNOWN_PART.at(entry.clause().value(), message.formatted(noun(kind), quote(typed)));
    entry.report(unknown.suggesting(meant(typed), " 'pitchline catalog' lists the parts."));
  }

  private List<String> meant(String typed) {
    List<String> own = FileScopes.of(use).nearest(NameKind.PART, typed);
    if (!own.isEmpty() || typed.length() > LONGEST_NAME) {
      return own;
    }
    String joined = typed.replace(". ", ".").replace(' ', '.');
    List<PartName> listed =
        catalog.resolve(kind, joined).map(List::of).orElseGet(() -> catalog.nearest(kind, joined));
    return listed.stream().map(PartName::toString).toList();
  }

  private static String noun(PartKind kind) {
    return switch (kind) {
      case RING_UNIT -> "ring unit";
      case INDEX_UNIT -> "unit for an indexer";
      default -> kind.keyword();
    };
  }
}
