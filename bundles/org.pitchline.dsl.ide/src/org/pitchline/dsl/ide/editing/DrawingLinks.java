package org.pitchline.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.DutyUse;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.PinionBlock;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.PieceList;
import org.pitchline.dsl.ide.text.PieceList.Item;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.model.Target;
import org.pitchline.model.Target.Kind;

/** Links places in the text with things in the drawing, both ways. */
public final class DrawingLinks {
  private DrawingLinks() {}

  /** What the drawing should select for a caret. */
  public static Optional<Target> at(Analysis analysis, int offset) {
    return SizedClause.at(analysis, offset).map(design -> spot(design, offset));
  }

  /** What the text should select for a thing in the drawing. */
  public static Optional<Region> regionOf(Analysis analysis, Target spot) {
    return SizedClause.named(analysis, spot.axis())
        .map(design -> region(design, spot).orElse(design.nameRegion()));
  }

  private static Target spot(SizedClause design, int offset) {
    Kind kind =
        design.clause().children().stream()
            .filter(child -> child.region().touches(offset))
            .findFirst()
            .map(DrawingLinks::kind)
            .orElse(Kind.AXIS);
    List<Item> items = kind == Kind.TRACK ? items(design) : List.of();
    return IntStream.range(0, items.size())
        .filter(piece -> items.get(piece).region().touches(offset))
        .mapToObj(piece -> Target.piece(design.name(), piece))
        .findFirst()
        .orElse(Target.of(design.name(), kind));
  }

  /** What has no statement of its own is shown at the one that it follows from. */
  private static Optional<Region> region(SizedClause design, Target spot) {
    Clause axis = design.clause();
    Optional<Region> track = design.track().map(Clause::heading);
    return switch (spot.kind()) {
      case AXIS -> Optional.empty();
      case TRACK -> track;
      case PIECE ->
          items(design).stream()
              .skip(Math.max(0, spot.piece()))
              .findFirst()
              .map(Item::region)
              .or(() -> design.pieces().map(Clause::region))
              .or(() -> track);
      case PINION -> axis.child(PinionBlock.class).map(Clause::region).or(() -> track);
      case STROKE ->
          axis.child(Key.STROKE).or(() -> axis.child(DutyUse.class)).map(Clause::heading);
    };
  }

  private static List<Item> items(SizedClause design) {
    return new LayoutEdits(design).listed().map(PieceList::byPiece).orElse(List.of());
  }

  private static Kind kind(Clause statement) {
    if (SizedClause.isTrack(statement)) {
      return Kind.TRACK;
    } else if (statement.is(PinionBlock.class)) {
      return Kind.PINION;
    }
    return statement.is(Key.STROKE) || statement.is(Key.MARGIN) ? Kind.STROKE : Kind.AXIS;
  }
}
