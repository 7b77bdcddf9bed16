package org.pitchline.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.PinionBlock;
import org.pitchline.dsl.ide.PieceList.Item;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;

/** Links places in the text with things in the drawing, both ways. */
final class Spots {
  private Spots() {}

  static Optional<Spot> at(Analysis analysis, int offset) {
    return analysis
        .tree()
        .clauseAt(offset)
        .flatMap(Design::around)
        .map(design -> spot(design, offset));
  }

  static Optional<Region> regionOf(Analysis analysis, Spot spot) {
    return Design.named(analysis, spot.axis())
        .map(design -> region(design, spot).orElse(design.nameRegion()));
  }

  private static Spot spot(Design design, int offset) {
    Spot.Kind kind =
        design.clause().children().stream()
            .filter(child -> child.region().touches(offset))
            .findFirst()
            .map(Spots::kind)
            .orElse(Spot.Kind.AXIS);
    List<Item> items = kind == Spot.Kind.TRACK ? items(design) : List.of();
    return IntStream.range(0, items.size())
        .filter(piece -> items.get(piece).region().touches(offset))
        .mapToObj(piece -> new Spot(design.name(), Spot.Kind.PIECE, piece))
        .findFirst()
        .orElse(new Spot(design.name(), kind, 0));
  }

  /** What has no statement of its own is shown at the one that it follows from. */
  private static Optional<Region> region(Design design, Spot spot) {
    Optional<Region> track = design.track().map(Clause::heading);
    return switch (spot.kind()) {
      case AXIS -> Optional.empty();
      case TRACK -> track;
      case PIECE ->
          items(design).stream()
              .skip(Math.max(0, spot.piece()))
              .findFirst()
              .map(Item::region)
              .or(
                  () ->
                      design
                          .track()
                          .flatMap(clause -> clause.child(Pieces.class))
                          .map(Clause::region))
              .or(() -> track);
      case PINION -> design.clause().child(PinionBlock.class).map(Clause::region).or(() -> track);
      case STROKE ->
          design
              .clause()
              .child(Key.STROKE)
              .or(() -> design.clause().child(DutyUse.class))
              .map(Clause::heading);
    };
  }

  private static List<Item> items(Design design) {
    return new LayoutEdits(design).listed().map(PieceList::byPiece).orElse(List.of());
  }

  private static Spot.Kind kind(Clause statement) {
    if (Design.isTrack(statement)) {
      return Spot.Kind.TRACK;
    } else if (statement.is(PinionBlock.class)) {
      return Spot.Kind.PINION;
    }
    return statement.is(Key.STROKE) || statement.is(Key.MARGIN) ? Spot.Kind.STROKE : Spot.Kind.AXIS;
  }
}
