package org.pitchline.core.selection;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.drive.Mechanism;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.spec.PartChoice;
import org.pitchline.core.spec.PartSpec;

/** A slot of a drive with the options that the user leaves for it. */
record Slot(PartKind kind, boolean auto, List<SlotOption> options) {
  /** Returns the named part, the catalogue in order for {@code auto}, or the empty option. */
  static Slot of(
      Catalog catalog, PartKind kind, Optional<PartSpec> spec, String owner, Mechanism mechanism) {
    if (spec.isEmpty()) {
      return new Slot(kind, false, List.of(SlotOption.NONE));
    }
    if (!(spec.get().choice() instanceof PartChoice.Auto auto)) {
      return new Slot(
          kind, false, List.of(SlotOption.of(UserParts.named(catalog, kind, spec.get(), owner))));
    }
    List<Part> parts = complete(PartOrder.of(catalog, kind, auto.vendor(), mechanism::mass));
    return new Slot(
        kind,
        true,
        PartFilter.narrow(kind, parts, spec.get().figures()).stream().map(SlotOption::of).toList());
  }

  /** Returns every catalogue part that could stand in this slot, without the user's figures. */
  List<SlotOption> trials(Catalog catalog, Mechanism mechanism) {
    return complete(PartOrder.of(catalog, kind, Optional.empty(), mechanism::mass)).stream()
        .map(SlotOption::trial)
        .toList();
  }

  /** Returns this slot on {@code auto}, over the whole catalogue. Its part keeps its figures. */
  Slot opened(Catalog catalog, Mechanism mechanism) {
    SlotOption named = options.get(0);
    return among(
        trials(catalog, mechanism).stream()
            .map(trial -> trial.isVariantOf(named) ? named : trial)
            .toList());
  }

  /** Returns this slot on {@code auto}, over some of its options. */
  Slot among(List<SlotOption> some) {
    return new Slot(kind, true, some);
  }

  /** A gearbox whose ratios are not published cannot be chosen, only named. */
  private static List<Part> complete(List<Part> parts) {
    return parts.stream()
        .filter(part -> !(part instanceof Gearbox) || part.ratings().has(Rating.RATIO))
        .toList();
  }
}
