package org.pitchline.dsl.ide.editing;

import static org.pitchline.dsl.diagnostic.Quoting.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.arrangement.Arrangement;
import org.pitchline.core.arrangement.Piece;
import org.pitchline.core.arrangement.RackLine;
import org.pitchline.core.arrangement.RingLine;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.SpecKind;
import org.pitchline.dsl.analysis.Analysis;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.Pieces;
import org.pitchline.dsl.ide.axes.SizedClause;
import org.pitchline.dsl.ide.text.ClauseEdits;
import org.pitchline.dsl.ide.text.PieceList;
import org.pitchline.dsl.ide.text.PieceList.Item;
import org.pitchline.dsl.ide.text.QuantityText;
import org.pitchline.dsl.ide.text.Refusal;
import org.pitchline.dsl.source.TextEdit;
import org.pitchline.dsl.syntax.Clause;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.Units;

/** Changes the stroke and the pieces of an axis that has a layout. Sizes are in mm or degrees. */
public final class LayoutEdits {
  private static final double SAME = 1e-9;

  private final SizedClause design;
  private final ClauseEdits editor;
  private final DisplayUnit unit;

  public LayoutEdits(SizedClause design) {
    this.design = design;
    this.editor = new ClauseEdits(design.tree());
    this.unit = design.sizing().kind() == SpecKind.LINEAR ? DisplayUnit.MM : DisplayUnit.DEG;
  }

  /** Edits an axis that a gesture in the drawing is about. */
  public static LayoutEdits of(Analysis analysis, String axis) throws Refusal {
    return new LayoutEdits(SizedClause.drawn(analysis, axis));
  }

  /** The sizes that a piece may have, the largest first; none where the pieces are not a choice. */
  public List<Measure> offeredSizes() {
    Arrangement arrangement = design.sizing().arrangement().orElse(null);
    List<Double> offered = List.of();
    if (arrangement instanceof RackLine rack) {
      offered = rack.offered();
    } else if (arrangement instanceof RingLine ring && !ring.unit()) {
      offered = ring.offered();
    }
    return offered.stream().map(unit::show).toList();
  }

  /** Whether the axis is laid from pieces that the text could list. */
  boolean hasPieces() {
    List<? extends Piece> pieces = design.sizing().pieces();
    boolean whole =
        unit == DisplayUnit.DEG && pieces.size() == 1 && pieces.get(0).size().value() >= 360 - SAME;
    return !pieces.isEmpty() && !whole && design.isLaid();
  }

  /** Sets or adds the stroke. One that is written as an expression is refused. */
  public List<TextEdit> setStroke(double size) throws Refusal {
    String number = QuantityText.number(positive(size, "A stroke"));
    String literal = number + " " + unit.symbol();
    Optional<Clause> stroke = design.clause().child(Key.STROKE);
    if (stroke.isEmpty()) {
      return List.of(editor.add(design.clause(), "stroke " + literal));
    }
    List<Word> words = stroke.get().words();
    if (words.size() != 2
        || words.get(0).role() != Word.Role.NUMBER
        || words.get(1).role() != Word.Role.UNIT) {
      String message =
          "The stroke is written as %s, which a number would replace. To make it %s, change it in the text.";
      throw new Refusal(message.formatted(quote(SpecTree.oneLine(words)), literal));
    }
    // The designer's own unit stays, if the new stroke is a short number in it.
    double factor = Units.find(words.get(1).text()).orElseThrow().quantity().value();
    double own = unit.toSi(Double.parseDouble(number)) / factor;
    return Math.abs(Double.parseDouble(QuantityText.number(own)) - own) < SAME * own
        ? editor.replace(words.get(0).region(), QuantityText.number(own))
        : editor.replace(stroke.get().value(), literal);
  }

  /** Moves a piece so that its index, counted from 0, becomes {@code to}. */
  public List<TextEdit> movePiece(int from, int to) throws Refusal {
    List<String> sizes = editableSizes(from, to);
    List<String> moved = new ArrayList<>(sizes);
    moved.add(to, moved.remove(from));
    if (moved.equals(sizes)) {
      throw new Refusal("These pieces are alike, so their order makes no difference.");
    }
    return list(moved);
  }

  public List<TextEdit> resizePiece(int piece, double size) throws Refusal {
    List<String> sizes = new ArrayList<>(editableSizes(piece, piece));
    sizes.set(piece, QuantityText.number(positive(size, "A piece")) + " " + unit.symbol());
    return list(sizes);
  }

  /** Lists the pieces that were worked out. */
  List<TextEdit> writePieces() {
    return list(laidSizes());
  }

  /** Lists the given pieces. A size that the text already has keeps its spelling. */
  List<TextEdit> listPieces(List<PieceGroup> groups) {
    List<String> laid = laidSizes();
    List<Item> written = listed().map(PieceList::byPiece).orElse(List.of());
    List<String> sizes = new ArrayList<>();
    for (PieceGroup group : groups) {
      String size = QuantityText.literal(unit.show(group.size()));
      int known = written.size() == laid.size() ? laid.indexOf(size) : -1;
      sizes.addAll(
          Collections.nCopies(group.count(), known < 0 ? size : written.get(known).size()));
    }
    return list(sizes);
  }

  /** The {@code pieces} statement, if the text has one. */
  Optional<PieceList> listed() {
    return design
        .pieces()
        .filter(pieces -> !design.tree().isExplained(pieces))
        .map(pieces -> new PieceList((Pieces) pieces.element()));
  }

  private List<String> editableSizes(int first, int second) throws Refusal {
    if (!hasPieces()) {
      throw new Refusal(quote(design.name()) + " is bought in one, so it has no pieces to change.");
    }
    List<String> sizes =
        listed()
            .map(list -> list.byPiece().stream().map(Item::size).toList())
            .orElseGet(this::laidSizes);
    if (sizes.size() != design.sizing().pieces().size()) {
      throw new Refusal(
          "The number of pieces is written as an expression, which a number would replace. Change the pieces in the text.");
    }
    if (Math.min(first, second) < 0 || Math.max(first, second) >= sizes.size()) {
      throw new Refusal(quote(design.name()) + " has no such piece any more.");
    }
    return sizes;
  }

  private List<String> laidSizes() {
    return design.sizing().pieces().stream()
        .map(piece -> QuantityText.literal(piece.size()))
        .toList();
  }

  private List<TextEdit> list(List<String> sizes) {
    String statement = "pieces " + String.join(", ", PieceList.grouped(sizes));
    return listed()
        .map(list -> list.rewrite(sizes))
        .orElseGet(() -> List.of(editor.add(design.track().orElseThrow(), statement)));
  }

  private static double positive(double size, String noun) throws Refusal {
    if (!Double.isFinite(size) || size < 0.001) {
      throw new Refusal(noun + " must be more than zero.");
    }
    return size;
  }
}
