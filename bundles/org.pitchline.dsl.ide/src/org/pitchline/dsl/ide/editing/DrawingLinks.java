package org.pitchline.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.axis.PinionBlock;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.PieceList;
import org.pitchline.dsl.ide.text.PieceList.Item;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;

/** Links places in the text with things in the drawing, both ways. */
public final class DrawingLinks {
  private DrawingLinks() {}

  public static Optional<DrawingTarget> at(Analysis analysis, int offset) {
    return analysis
        .tree()
        .clauseAt(offset)
        .flatMap(SizedClause::around)
        .map(design -> spot(design, offset));
  }

  public static Optional<Region> regionOf(Analysis analysis, DrawingTarget spot) {
    return SizedClause.named(analysis, spot.axis())
        .map(design -> region(design, spot).orElse(design.nameRegion()));
  }

  private static DrawingTarget spot(SizedClause design, int offset) {
    DrawingTarget.Kind kind =
        design.clause().children().stream()
            .filter(child -> child.region().touches(offset))
            .findFirst()
            .map(DrawingLinks::kind)
            .orElse(DrawingTarget.Kind.AXIS);
    List<Item> items = kind == DrawingTarget.Kind.TRACK ? items(design) : List.of();
    return IntStream.range(0, items.size())
        .filter(piece -> items.get(piece).region().touches(offset))
        .mapToObj(piece -> new DrawingTarget(design.name(), DrawingTarget.Kind.PIECE, piece))
        .findFirst()
        .orElse(new DrawingTarget(design.name(), kind, 0));
  }

  /** What has no statement of its own is shown at the one that it follows from. */
  private static Optional<Region> region(SizedClause design, DrawingTarget spot) {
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

  private static List<Item> items(SizedClause design) {
    return new LayoutEdits(design).listed().map(PieceList::byPiece).orElse(List.of());
  }

  private static DrawingTarget.Kind kind(Clause statement) {
    if (SizedClause.isTrack(statement)) {
      return DrawingTarget.Kind.TRACK;
    } else if (statement.is(PinionBlock.class)) {
      return DrawingTarget.Kind.PINION;
    }
    return statement.is(Key.STROKE) || statement.is(Key.MARGIN)
        ? DrawingTarget.Kind.STROKE
        : DrawingTarget.Kind.AXIS;
  }
}
