package org.pitchline.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.PartName;
import org.pitchline.core.part.Rating;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.Status;
import org.pitchline.dsl.axis.GearboxUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.RingUnitUse;
import org.pitchline.dsl.axis.RingUse;
import org.pitchline.dsl.diagnostic.Quoting;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.axes.Verdicts;
import org.pitchline.dsl.ide.axes.WhatIf;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.vocabulary.Property;

/** Puts a part into an axis. */
public final class PartEdits {
  private final WhatIf trials;

  public PartEdits(WhatIf trials) {
    this.trials = trials;
  }

  /** The racks, rings or units that could take the place of an axis's own, each name once. */
  public List<PartAlternative> choices(SizedClause design) {
    Map<String, PartAlternative> choices = new LinkedHashMap<>();
    design
        .track()
        .ifPresent(
            track ->
                SizedClause.partKind(track).stream()
                    .flatMap(kind -> trials.candidates(design.tree(), track, kind).stream())
                    .forEach(
                        candidate ->
                            choices.computeIfAbsent(
                                candidate.part().name().toString(),
                                name -> new PartAlternative(name, Verdicts.text(candidate)))));
    return List.copyOf(choices.values());
  }

  /** Names a catalogue part; a reducer keeps its ratio if it can, or takes one that passes. */
  public List<TextEdit> use(SizedClause design, String typed) throws Refusal {
    Catalog catalog = trials.catalog(design.tree());
    List<PartKind> kinds =
        Arrays.stream(PartKind.values())
            .filter(kind -> kind != PartKind.PINION && catalog.resolve(kind, typed).isPresent())
            .toList();
    if (kinds.isEmpty()) {
      throw catalog.resolve(PartKind.PINION, typed).isPresent()
          ? comesWithItsTrack()
          : new Refusal("The catalogue has no part " + Quoting.quote(typed) + ".");
    }
    PartKind kind =
        kinds.stream().filter(one -> fits(design, one)).findFirst().orElse(kinds.get(0));
    requireRoom(design, kind);
    PartName name = catalog.resolve(kind, typed).orElseThrow();
    return use(design, kind, name, ratio(design, kind, name));
  }

  public List<TextEdit> use(SizedClause design, Part part) throws Refusal {
    requireRoom(design, part.kind());
    return use(design, part.kind(), part.name(), part.rating(Rating.RATIO));
  }

  /** Listed pieces go with the old part, if the new one cannot be laid from them. */
  public List<TextEdit> use(
      SizedClause design, PartKind kind, PartName name, OptionalDouble ratio) {
    ClauseEdits editor = new ClauseEdits(design.tree());
    Optional<Clause> statement = design.clause().child(kind.keyword());
    boolean open =
        trials.catalog(design.tree()).variants(kind, name).size() > 1
            || statement.flatMap(clause -> clause.child(Key.RATIO)).isPresent();
    OptionalDouble written = open ? ratio : OptionalDouble.empty();
    String value = PartStatement.text(name, written, List.of());
    if (statement.isEmpty()) {
      return List.of(editor.add(design.clause(), kind.keyword() + " " + value));
    }
    Clause clause = statement.get();
    if (clause.open().isEmpty()) {
      return editor.setValue(clause, value);
    }
    var old = new PartStatement(clause);
    boolean samePart =
        !old.isAuto() && design.sizing().part(kind).map(Part::name).equals(Optional.of(name));
    List<Clause> kept = old.optionsAndFactors();
    if (!samePart
        && !clause.children().stream()
            .allMatch(word -> kept.contains(word) || word.is(Key.RATIO))) {
      List<TextEdit> edits = old.rewrite(name, written, kept);
      return clause.child(Pieces.class).isEmpty() || takesPieces(design, edits)
          ? edits
          : old.rewrite(
              name, written, kept.stream().filter(word -> !word.is(Pieces.class)).toList());
    }
    List<TextEdit> edits = new ArrayList<>(editor.setValue(clause, name.toString()));
    if (written.isPresent() && !hasRatio(design, kind, ratio.getAsDouble())) {
      edits.addAll(editor.setProperty(clause, Key.RATIO, Numbers.plain(ratio.getAsDouble())));
    }
    clause
        .child(Pieces.class)
        .filter(pieces -> !takesPieces(design, edits))
        .ifPresent(pieces -> edits.addAll(editor.remove(pieces)));
    return edits;
  }

  private static boolean hasRatio(SizedClause design, PartKind kind, double ratio) {
    boolean written =
        design
            .clause()
            .child(kind.keyword())
            .flatMap(clause -> clause.child(Key.RATIO))
            .isPresent();
    return written
        && design
            .sizing()
            .part(kind)
            .map(part -> part.rating(Rating.RATIO))
            .equals(Optional.of(OptionalDouble.of(ratio)));
  }

  private boolean takesPieces(SizedClause design, List<TextEdit> edits) {
    return trials.after(design.tree(), design.clause(), edits).stream()
        .map(SizedClause::sizing)
        .filter(sizing -> sizing.status() == Status.INVALID)
        .flatMap(sizing -> sizing.findings().stream())
        .noneMatch(
            finding -> finding.place().property().equals(Optional.of(Detail.PIECES.keyword())));
  }

  private OptionalDouble ratio(SizedClause design, PartKind kind, PartName name) {
    List<OptionalDouble> offered =
        trials.catalog(design.tree()).variants(kind, name).stream()
            .map(part -> part.rating(Rating.RATIO))
            .toList();
    Optional<OptionalDouble> present =
        design.sizing().part(kind).map(part -> part.rating(Rating.RATIO)).filter(offered::contains);
    if (offered.size() == 1 || present.isPresent()) {
      return present.orElse(offered.get(0));
    }
    Optional<Clause> statement = design.clause().child(kind.keyword());
    List<TextEdit> without =
        statement
            .map(clause -> new ClauseEdits(design.tree()).remove(clause.region()))
            .orElse(List.of());
    return trials.candidates(design.tree(), design.clause(), without, kind).stream()
        .filter(candidate -> candidate.part().name().equals(name))
        .map(candidate -> candidate.part().rating(Rating.RATIO))
        .findFirst()
        .orElse(offered.get(0));
  }

  private static boolean fits(SizedClause design, PartKind kind) {
    return design
        .clause()
        .blockType()
        .flatMap(type -> type.property(kind.keyword()))
        .flatMap(Property::block)
        .filter(block -> block.partKinds().contains(kind))
        .isPresent();
  }

  private static void requireRoom(SizedClause design, PartKind kind) throws Refusal {
    if (kind == PartKind.PINION) {
      throw comesWithItsTrack();
    }
    String name = Quoting.quote(design.name());
    if (!fits(design, kind)) {
      String noun = design.clause().blockType().orElseThrow().noun();
      throw new Refusal(
          name
              + " is "
              + noun
              + ", which takes no "
              + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + ".");
    }
    Optional<Clause> rival =
        switch (kind) {
          case RING_UNIT ->
              design
                  .clause()
                  .child(RingUse.class)
                  .or(() -> design.clause().child(GearboxUse.class));
          case RING, GEARBOX -> design.clause().child(RingUnitUse.class);
          default -> Optional.empty();
        };
    if (rival.isPresent()) {
      throw new Refusal(
          "A unit takes the place of ring and gearbox. Remove the "
              + rival.get().keyword()
              + " of "
              + name
              + " first.");
    }
    if (design.clause().close().isEmpty()) {
      throw new Refusal(name + " has no closing brace. Add it first.");
    }
  }

  private static Refusal comesWithItsTrack() {
    return new Refusal("A pinion comes with its rack or ring. Insert that instead.");
  }
}
