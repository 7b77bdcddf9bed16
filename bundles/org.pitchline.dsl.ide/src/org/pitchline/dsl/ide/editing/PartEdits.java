package org.pitchline.dsl.ide.editing;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Status;
import org.pitchline.core.sizing.Candidate;
import org.pitchline.dsl.axis.GearboxUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.RingUnitUse;
import org.pitchline.dsl.axis.RingUse;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.Property;

/** Puts a catalogue part into an axis. */
public final class PartEdits {
  private final SizedClause design;
  private final Clause axis;
  private final WhatIf trials;
  private final Catalog catalog;
  private final ClauseEdits editor;

  public PartEdits(SizedClause design, WhatIf trials) {
    this.design = design;
    this.axis = design.clause();
    this.trials = trials;
    this.catalog = trials.catalog(design.tree());
    this.editor = new ClauseEdits(design.tree());
  }

  /** The racks, rings or units that could take the place of the axis's own, each name once. */
  public List<PartAlternative> choices() {
    Map<String, PartAlternative> choices = new LinkedHashMap<>();
    for (Clause track : design.track().stream().toList()) {
      for (Candidate one : trials.candidates(track, SizedClause.partKind(track).orElseThrow())) {
        String name = one.part().name().toString();
        choices.putIfAbsent(name, new PartAlternative(name, Verdicts.text(one)));
      }
    }
    return List.copyOf(choices.values());
  }

  /** Names a catalogue part; a reducer keeps its ratio if it can, or takes one that passes. */
  public List<TextEdit> use(String typed) throws Refusal {
    PartKind kind =
        Stream.of(PartKind.values())
            .filter(one -> catalog.resolve(one, typed).isPresent())
            .min(Comparator.comparing(one -> !fits(one)))
            .orElseThrow(() -> new Refusal("The catalogue has no part " + quote(typed) + "."));
    requireRoom(kind);
    PartName name = catalog.resolve(kind, typed).orElseThrow();
    return use(kind, name, ratio(kind, name));
  }

  public List<TextEdit> use(Part part) throws Refusal {
    requireRoom(part.kind());
    return use(part.kind(), part.name(), part.rating(Rating.RATIO));
  }

  /** Listed pieces go with the old part, if the new one cannot be laid from them. */
  List<TextEdit> use(PartKind kind, PartName name, OptionalDouble ratio) {
    Clause clause = axis.child(kind.keyword()).orElse(null);
    boolean hasRatio = clause != null && clause.child(Key.RATIO).isPresent();
    boolean needsRatio = hasRatio || catalog.variants(kind, name).size() > 1;
    OptionalDouble written = needsRatio ? ratio : OptionalDouble.empty();
    String value = PartStatement.text(name, written, List.of());
    if (clause == null) {
      return List.of(editor.add(axis, kind.keyword() + " " + value));
    } else if (clause.open().isEmpty()) {
      return editor.setValue(clause, value);
    }
    var old = new PartStatement(clause);
    boolean samePart =
        !old.isAuto() && design.sizing().part(kind).map(Part::name).equals(Optional.of(name));
    List<Clause> kept = old.optionsAndFactors();
    if (!samePart
        && clause.children().stream().anyMatch(one -> !kept.contains(one) && !one.is(Key.RATIO))) {
      List<TextEdit> edits = old.rewrite(name, written, kept);
      List<Clause> unlisted = kept.stream().filter(one -> !one.is(Pieces.class)).toList();
      return unlisted.equals(kept) || takesPieces(edits)
          ? edits
          : old.rewrite(name, written, unlisted);
    }
    List<TextEdit> edits = new ArrayList<>(editor.setValue(clause, name.toString()));
    if (written.isPresent() && !(hasRatio && presentRatio(kind).equals(Optional.of(ratio)))) {
      edits.addAll(editor.setProperty(clause, Key.RATIO, Numbers.plain(ratio.getAsDouble())));
    }
    clause
        .child(Pieces.class)
        .filter(pieces -> !takesPieces(edits))
        .ifPresent(pieces -> edits.addAll(editor.remove(pieces)));
    return edits;
  }

  private Optional<OptionalDouble> presentRatio(PartKind kind) {
    return design.sizing().part(kind).map(part -> part.rating(Rating.RATIO));
  }

  private boolean takesPieces(List<TextEdit> edits) {
    return trials.after(axis, edits).stream()
        .filter(after -> after.sizing().status() == Status.INVALID)
        .flatMap(after -> after.sizing().findings().stream())
        .noneMatch(fault -> fault.place().property().equals(Optional.of(Detail.PIECES.keyword())));
  }

  private OptionalDouble ratio(PartKind kind, PartName name) {
    List<OptionalDouble> offered =
        catalog.variants(kind, name).stream().map(part -> part.rating(Rating.RATIO)).toList();
    Optional<OptionalDouble> present = presentRatio(kind).filter(offered::contains);
    if (offered.size() == 1 || present.isPresent()) {
      return present.orElse(offered.get(0));
    }
    Optional<SizedClause> without =
        axis.child(kind.keyword()).map(trials::without).orElse(Optional.of(design));
    return trials.candidates(without, kind).stream()
        .filter(candidate -> candidate.part().name().equals(name))
        .map(candidate -> candidate.part().rating(Rating.RATIO))
        .findFirst()
        .orElse(offered.get(0));
  }

  private boolean fits(PartKind kind) {
    Optional<Property> use = axis.blockType().orElseThrow().property(kind.keyword());
    return use.flatMap(Property::block).filter(one -> one.partKinds().contains(kind)).isPresent();
  }

  private void requireRoom(PartKind kind) throws Refusal {
    String name = quote(design.name());
    Optional<Clause> rival =
        switch (kind) {
          case PINION ->
              throw new Refusal("A pinion comes with its rack or ring. Insert that instead.");
          case RING_UNIT -> axis.child(RingUse.class).or(() -> axis.child(GearboxUse.class));
          case RING, GEARBOX -> axis.child(RingUnitUse.class);
          default -> Optional.empty();
        };
    if (!fits(kind)) {
      String noun = axis.blockType().orElseThrow().noun();
      String part = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      throw new Refusal(name + " is " + noun + ", which takes no " + part + ".");
    } else if (rival.isPresent()) {
      String remedy = "Remove the " + rival.get().keyword() + " of " + name + " first.";
      throw new Refusal("A unit takes the place of ring and gearbox. " + remedy);
    } else if (axis.close().isEmpty()) {
      throw new Refusal(name + " has no closing brace. Add it first.");
    }
  }
}
