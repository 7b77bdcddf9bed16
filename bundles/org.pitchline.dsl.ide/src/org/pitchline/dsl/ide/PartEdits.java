package org.pitchline.dsl.ide;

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
import org.pitchline.core.result.Status;
import org.pitchline.dsl.diagnostic.Wording;
import org.pitchline.dsl.ide.tree.Edits;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.source.TextEdit;

/** Puts a part into an axis. */
final class PartEdits {
  private final Trials trials;
  private final Catalog catalog;

  PartEdits(Trials trials) {
    this.trials = trials;
    this.catalog = trials.catalog();
  }

  /** The racks, rings or units that could take the place of an axis's own, each name once. */
  List<PartChoice> choices(Design design) {
    Map<String, PartChoice> choices = new LinkedHashMap<>();
    design
        .track()
        .ifPresent(
            track ->
                Design.partKind(design.node(), track.key()).stream()
                    .flatMap(kind -> trials.candidates(design.tree(), track, kind).stream())
                    .forEach(
                        candidate ->
                            choices.computeIfAbsent(
                                candidate.part().name().toString(),
                                name -> new PartChoice(name, Verdicts.text(candidate)))));
    return List.copyOf(choices.values());
  }

  /** Names a catalogue part; a reducer keeps its ratio if it can, or takes one that passes. */
  List<TextEdit> use(Design design, String typed) throws Refusal {
    List<PartKind> kinds =
        Arrays.stream(PartKind.values())
            .filter(kind -> kind != PartKind.PINION && catalog.resolve(kind, typed).isPresent())
            .toList();
    if (kinds.isEmpty()) {
      throw catalog.resolve(PartKind.PINION, typed).isPresent()
          ? comesWithItsTrack()
          : new Refusal("The catalogue has no part " + Wording.quote(typed) + ".");
    }
    PartKind kind =
        kinds.stream().filter(one -> fits(design, one)).findFirst().orElse(kinds.get(0));
    requireRoom(design, kind);
    PartName name = catalog.resolve(kind, typed).orElseThrow();
    return use(design, kind, name, ratio(design, kind, name));
  }

  List<TextEdit> use(Design design, Part part) throws Refusal {
    requireRoom(design, part.kind());
    return use(design, part.kind(), part.name(), part.rating(Rating.RATIO));
  }

  /** Listed pieces go with the old part, if the new one cannot be laid from them. */
  List<TextEdit> use(Design design, PartKind kind, PartName name, OptionalDouble ratio) {
    Edits editor = new Edits(design.tree());
    Optional<Node> statement = design.node().child(kind.keyword());
    boolean open =
        catalog.variants(kind, name).size() > 1
            || statement.flatMap(node -> node.child("ratio")).isPresent();
    Optional<String> written =
        ratio.stream().filter(given -> open).mapToObj(Numbers::plain).findFirst();
    String value = name + written.map(number -> " { ratio " + number + " }").orElse("");
    if (statement.isEmpty()) {
      return List.of(editor.add(design.node(), kind.keyword() + " " + value));
    }
    Node node = statement.get();
    if (node.open().isEmpty()) {
      return editor.setValue(node, value);
    }
    List<TextEdit> edits = new ArrayList<>(editor.setValue(node, name.toString()));
    if (written.isPresent() && !hasRatio(design, kind, ratio.getAsDouble())) {
      edits.addAll(editor.setProperty(node, "ratio", written.get()));
    }
    node.child("pieces")
        .filter(pieces -> !takesPieces(design, edits))
        .ifPresent(pieces -> edits.addAll(editor.remove(pieces)));
    return edits;
  }

  private static boolean hasRatio(Design design, PartKind kind, double ratio) {
    boolean written =
        design.node().child(kind.keyword()).flatMap(node -> node.child("ratio")).isPresent();
    return written
        && design
            .sizing()
            .part(kind)
            .map(part -> part.rating(Rating.RATIO))
            .equals(Optional.of(OptionalDouble.of(ratio)));
  }

  private boolean takesPieces(Design design, List<TextEdit> edits) {
    return trials.after(design.tree(), design.node(), edits).stream()
        .map(Design::sizing)
        .filter(sizing -> sizing.status() == Status.INVALID)
        .flatMap(sizing -> sizing.findings().stream())
        .noneMatch(finding -> finding.place().property().equals(Optional.of("pieces")));
  }

  private OptionalDouble ratio(Design design, PartKind kind, PartName name) {
    List<OptionalDouble> offered =
        catalog.variants(kind, name).stream().map(part -> part.rating(Rating.RATIO)).toList();
    Optional<OptionalDouble> present =
        design.sizing().part(kind).map(part -> part.rating(Rating.RATIO)).filter(offered::contains);
    if (offered.size() == 1 || present.isPresent()) {
      return present.orElse(offered.get(0));
    }
    Optional<Node> statement = design.node().child(kind.keyword());
    List<TextEdit> without =
        statement.map(node -> new Edits(design.tree()).remove(node.region())).orElse(List.of());
    return trials.candidates(design.tree(), design.node(), without, kind).stream()
        .filter(candidate -> candidate.part().name().equals(name))
        .map(candidate -> candidate.part().rating(Rating.RATIO))
        .findFirst()
        .orElse(offered.get(0));
  }

  private static boolean fits(Design design, PartKind kind) {
    return Design.partKind(design.node(), kind.keyword()).equals(Optional.of(kind));
  }

  private static void requireRoom(Design design, PartKind kind) throws Refusal {
    if (kind == PartKind.PINION) {
      throw comesWithItsTrack();
    }
    String name = Wording.quote(design.name());
    if (!fits(design, kind)) {
      String noun = design.node().blockType().orElseThrow().noun();
      throw new Refusal(
          name
              + " is "
              + noun
              + ", which takes no "
              + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + ".");
    }
    Optional<Node> rival =
        switch (kind) {
          case RING_UNIT -> design.node().child("ring", "gearbox");
          case RING, GEARBOX -> design.node().child("unit");
          default -> Optional.empty();
        };
    if (rival.isPresent()) {
      throw new Refusal(
          "A unit takes the place of ring and gearbox. Remove the "
              + rival.get().key()
              + " of "
              + name
              + " first.");
    }
    if (design.node().close().filter(brace -> brace.length() > 0).isEmpty()) {
      throw new Refusal(name + " has no closing brace. Add it first.");
    }
  }

  private static Refusal comesWithItsTrack() {
    return new Refusal("A pinion comes with its rack or ring. Insert that instead.");
  }
}
