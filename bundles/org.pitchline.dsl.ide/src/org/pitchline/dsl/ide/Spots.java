package org.pitchline.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.dsl.ide.tree.Node;
import org.pitchline.dsl.ide.tree.PieceList;
import org.pitchline.dsl.ide.tree.PieceList.Item;
import org.pitchline.dsl.source.Region;

/** Links places in the text with things in the drawing, both ways. */
final class Spots {
  private Spots() {}

  static Optional<Spot> at(Snapshot snapshot, int offset) {
    return snapshot
        .tree()
        .nodeAt(offset)
        .flatMap(node -> snapshot.design(node).map(design -> spot(design, offset)));
  }

  static Optional<Region> regionOf(Snapshot snapshot, Spot spot) {
    return snapshot
        .design(spot.axis())
        .map(design -> region(design, spot).orElse(design.node().name().orElseThrow().region()));
  }

  private static Spot spot(Design design, int offset) {
    String key =
        design.node().children().stream()
            .filter(child -> child.region().touches(offset))
            .map(Node::key)
            .findFirst()
            .orElse("");
    Spot.Kind kind =
        switch (key) {
          case "rack", "ring", "unit" -> Spot.Kind.TRACK;
          case "pinion" -> Spot.Kind.PINION;
          case "stroke", "margin" -> Spot.Kind.STROKE;
          default -> Spot.Kind.AXIS;
        };
    List<Item> items = kind == Spot.Kind.TRACK ? items(design) : List.of();
    return IntStream.range(0, items.size())
        .filter(piece -> items.get(piece).region().touches(offset))
        .mapToObj(piece -> new Spot(design.name(), Spot.Kind.PIECE, piece))
        .findFirst()
        .orElse(new Spot(design.name(), kind, 0));
  }

  /** What has no statement of its own is shown at the one that it follows from. */
  private static Optional<Region> region(Design design, Spot spot) {
    Optional<Region> track = design.track().map(Spots::heading);
    return switch (spot.kind()) {
      case AXIS -> Optional.empty();
      case TRACK -> track;
      case PIECE ->
          items(design).stream()
              .skip(Math.max(0, spot.piece()))
              .findFirst()
              .map(Item::region)
              .or(() -> design.track().flatMap(node -> node.child("pieces")).map(Node::region))
              .or(() -> track);
      case PINION -> design.node().child("pinion").map(Node::region).or(() -> track);
      case STROKE ->
          design.node().child("stroke").or(() -> design.node().child("duty")).map(Spots::heading);
    };
  }

  private static List<Item> items(Design design) {
    return new LayoutEdits(design).listed().map(PieceList::byPiece).orElse(List.of());
  }

  private static Region heading(Node statement) {
    return Region.between(statement.head().offset(), statement.wordsEnd());
  }
}
