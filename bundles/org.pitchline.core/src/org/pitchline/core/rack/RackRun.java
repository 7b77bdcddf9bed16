package org.pitchline.core.rack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pitchline.core.arrangement.BarPiece;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Remedy;
import org.pitchline.core.result.ResultKind;
import org.pitchline.core.result.Source;
import org.pitchline.core.result.Term;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.Derived;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Obstacle;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.teeth.Fitting;
import org.pitchline.core.teeth.Pieces;

/** The pieces of one drive's rack, laid for a stroke or as the user lists them. */
record RackRun(double stroke, double margin, List<RackStock.Item> items) {
  /** Lays out the rack. With neither a stroke nor listed pieces there is nothing to lay. */
  static Optional<RackRun> of(
      Sheet sheet,
      RackStock stock,
      Rack rack,
      double stroke,
      double margin,
      List<PieceGroup> listed) {
    if (stroke == 0 && listed.isEmpty()) {
      sheet.assume("no stroke, so no rack pieces are laid out or billed");
      return Optional.empty();
    }
    Place place = Topic.RACK.place(Detail.PIECES);
    Pieces.limit(listed.stream().mapToDouble(PieceGroup::count).sum(), place);
    double needed = stroke + 2 * margin;
    List<PieceGroup> groups = listed.isEmpty() ? stock.lay(needed, Topic.RACK.place()) : listed;
    var items = new ArrayList<RackStock.Item>();
    var ofGroup = new HashMap<PieceGroup, RackStock.Item>();
    double length = 0;
    for (int i = 0; i < groups.size(); i++) {
      RackStock.Item item = stock.item(groups.get(i).size(), place.at(i));
      ofGroup.put(groups.get(i), item);
      items.addAll(Collections.nCopies(groups.get(i).count(), item));
      length += groups.get(i).count() * item.piece().length();
    }
    warn(sheet, stock, rack, listed, ofGroup);
    if (listed.isEmpty() && items.size() > 1 && items.get(0).piece().cut()) {
      sheet.report(
          FindingCode.CUT_NOT_LAST.at(
              Topic.RACK.place(Detail.LENGTHS),
              items.get(0).piece().size().text(6)
                  + " is a cut length, and a cut end does not keep the pitch across a joint. Allow a standard length, or have the vendor agree to it."));
    }
    items.stream()
        .limit(items.size() - 1L)
        .distinct()
        .filter(item -> !stock.keepsPitch(item.piece().length()))
        .findFirst()
        .ifPresent(
            item ->
                sheet.report(
                    FindingCode.BROKEN_PITCH.at(
                        Topic.RACK.place(Detail.LENGTHS),
                        item.piece().size().text(6)
                            + " is not a whole number of teeth, so the pitch breaks at its joint. Have the ends machined, and give the finished lengths.")));
    Term[] terms = {
      Term.of("s", "Stroke", stroke, DisplayUnit.MM),
      Term.of("e", "Margin at each end", margin, DisplayUnit.MM)
    };
    sheet.put(ResultKind.RACK_LENGTH, length, Source.PITCHLINE, "Σ pieces ≥ s + 2 · e", terms);
    sheet.put(
        ResultKind.JOINTS,
        items.size() - 1,
        Source.MECHANICS,
        "p − 1",
        Term.of("p", "Pieces", items.size()));
    if (!listed.isEmpty()) {
      Measure total = DisplayUnit.MM.show(length);
      sheet
          .compare(
              ResultKind.RACK_LENGTH,
              Bound.AT_LEAST,
              needed,
              place,
              () ->
                  "The pieces add up to "
                      + total
                      + ", which is "
                      + DisplayUnit.MM.show(needed - total.si())
                      + " too short: the stroke and its two margins need "
                      + DisplayUnit.MM.show(needed)
                      + ".")
          .ifPresent(finding -> sheet.block(Obstacle.Kind.FAILED, finding, needed / total.si()));
    }
    return Optional.of(
        new RackRun(
            stroke > 0 ? stroke : Math.max(0, length - 2 * margin), margin, List.copyOf(items)));
  }

  List<BarPiece> pieces() {
    return items.stream().map(RackStock.Item::piece).toList();
  }

  double length() {
    return items.stream().mapToDouble(item -> item.piece().length()).sum();
  }

  /** Returns the mass that travels with a carried axis: of a cut piece, only what is left. */
  OptionalDouble mass() {
    return items.stream().anyMatch(item -> item.mass().isEmpty())
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            items.stream()
                .mapToDouble(
                    item -> item.mass().getAsDouble() * item.piece().length() / item.bought())
                .sum());
  }

  /** Returns ΣFp, the sum of the pieces' total pitch errors, where each is known. */
  Optional<Derived> pitchError(Rack rack) {
    if (items.stream().anyMatch(item -> item.pitchError().isEmpty())) {
      return Optional.empty();
    }
    double sum = items.stream().mapToDouble(item -> item.pitchError().getAsDouble()).sum();
    return Optional.of(
        new Derived(
            sum,
            Source.of(rack, Rating.PITCH_ERROR),
            "ΣFp",
            List.of(
                Term.of("ΣFp", "Sum of the pieces' total pitch errors", sum, DisplayUnit.UM)
                    .statedAt(Place.of(rack, Rating.PITCH_ERROR)))));
  }

  void buy(Sheet sheet, RackStock stock, Fitting fitting) {
    var counts = new LinkedHashMap<String, List<RackStock.Item>>();
    for (RackStock.Item item : items) {
      counts.computeIfAbsent(item.code().text(), code -> new ArrayList<>()).add(item);
    }
    for (List<RackStock.Item> like : counts.values()) {
      RackStock.Item item = like.get(0);
      List<String> cuts =
          like.stream()
              .map(RackStock.Item::piece)
              .filter(piece -> piece.cutFrom().isPresent())
              .collect(
                  Collectors.groupingBy(
                      piece -> piece.size().text(6), LinkedHashMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .map(cut -> "cut " + fitting.forAllDrives(cut.getValue()) + " to " + cut.getKey())
              .toList();
      sheet.buy(
          stock
              .line(item)
              .note(String.join("; ", cuts))
              .buy(Category.RACK, fitting.forAllDrives(like.size()), item.mass(), item.price()));
    }
  }

  private static void warn(
      Sheet sheet,
      RackStock stock,
      Rack rack,
      List<PieceGroup> listed,
      Map<PieceGroup, RackStock.Item> ofGroup) {
    Place place = Topic.RACK.place(Detail.PIECES);
    Predicate<PieceGroup> cut = group -> ofGroup.get(group).piece().cut();
    boolean single = listed.stream().filter(cut).mapToInt(PieceGroup::count).sum() == 1;
    for (int i = 0; i < listed.size(); i++) {
      RackStock.Item item = ofGroup.get(listed.get(i));
      if (!item.offered()) {
        sheet.report(
            FindingCode.PIECE_NOT_OFFERED.at(
                place.at(i),
                item.piece().size().text(6)
                    + " is not a length on offer. "
                    + rack.name().model()
                    + " comes in "
                    + MessageParts.either(stock.offered(), DisplayUnit.MM)
                    + "."));
      }
      if (item.piece().cut() && (i < listed.size() - 1 || listed.get(i).count() > 1)) {
        Remedy[] remedies = single ? new Remedy[] {Pieces.movedLast(listed, cut)} : new Remedy[0];
        sheet.report(
            FindingCode.CUT_NOT_LAST.at(
                place.at(i),
                "The "
                    + item.piece().size().text(6)
                    + " piece is cut, and a cut end does not keep the pitch across a joint. Put one cut piece last, or have the vendor agree to it.",
                remedies));
      }
    }
  }
}
