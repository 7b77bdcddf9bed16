package org.pitchline.core.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.arrangement.BarPiece;
import org.pitchline.core.arrangement.HoleRow;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.CodeField;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.part.listing.OrderCode;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Place;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.teeth.GradeAndFinish;
import org.pitchline.core.teeth.Pieces;

/** The pieces that can be had of one rack, in one make and with one kind of holes. */
final class RackStock {
  /** A listed length counts as an offered one, or as whole teeth, within this many metres. */
  private static final double MATCH = 0.1e-3 + 1e-12;

  private final Catalog catalog;
  private final Rack rack;
  private final GradeAndFinish make;
  private final boolean bottom;
  private final List<Rack.Length> lengths;

  /** A piece with what is bought for it. */
  record Item(
      BarPiece piece,
      boolean offered,
      OptionalDouble pitchError,
      OrderCode code,
      double bought,
      OptionalDouble mass,
      OptionalDouble price) {}

  RackStock(Catalog catalog, Rack rack, GradeAndFinish make, boolean bottom) {
    this.catalog = catalog;
    this.rack = rack;
    this.make = make;
    this.bottom = bottom;
    boolean listed = rack.published();
    lengths =
        rack.lengths().stream().filter(length -> !listed || length.bottom() == bottom).toList();
    if (listed && lengths.isEmpty()) {
      throw new InputException(
          FindingCode.OPTION_NOT_OFFERED,
          Topic.RACK.place(Detail.HOLES),
          rack.name().model() + " does not come with holes bottom, only with holes side.");
    }
  }

  List<Double> offered() {
    return lengths.stream().map(Rack.Length::size).toList();
  }

  /** Lays out a length. A rack with no sizes on offer is one piece, of whole teeth. */
  List<PieceGroup> lay(double needed, Place place) {
    if (!lengths.isEmpty()) {
      return Splicing.lay(needed, offered(), place);
    }
    double pitch = rack.rating(Rating.PITCH).orElse(DisplayUnit.MM.toSi(1));
    return List.of(
        new PieceGroup(1, Math.max(1, Math.ceil(needed / pitch * (1 - Bound.TOLERANCE))) * pitch));
  }

  /** Returns the piece of a length, and refuses one that would break the pitch at its joint. */
  Item item(double size, Place place) {
    Optional<Rack.Length> listed =
        lengths.stream().filter(length -> Math.abs(length.size() - size) <= MATCH).findFirst();
    double length = listed.isPresent() ? listed.get().size() : wholeTeeth(size, place);
    Rack.Supply supply =
        listed
            .map(Rack.Length::supply)
            .orElse(lengths.isEmpty() ? Rack.Supply.STANDARD : unlistedSupply());
    Optional<Rack.Length> stock =
        supply == Rack.Supply.CUSTOMER_CUT ? stockFor(length) : Optional.empty();
    Optional<Rack.Length> bought = stock.or(() -> listed);
    double boughtLength = stock.map(Rack.Length::size).orElse(length);
    OrderCode code =
        catalog.orderCode(rack.listing(), make.field(), new CodeField.Bar(boughtLength, bottom));
    boolean offered = listed.isPresent() || lengths.isEmpty() || cutByVendor(length);
    if (bought.isEmpty() && !offered && rack.name().catalogued()) {
      code = new OrderCode(code.text(), "confirm with vendor; made to order, not a listed length");
    }
    OptionalDouble pitch = rack.rating(Rating.PITCH);
    var piece =
        new BarPiece(
            code.text(),
            length,
            pitch.isPresent()
                ? OptionalInt.of((int) Math.round(length / pitch.getAsDouble()))
                : OptionalInt.empty(),
            supply != Rack.Supply.STANDARD,
            stock.isPresent() ? OptionalDouble.of(boughtLength) : OptionalDouble.empty(),
            holes(length, listed.map(Rack.Length::holes).orElse(OptionalInt.empty())));
    double fraction = lengths.isEmpty() ? 1 : boughtLength / lengths.get(0).size();
    OptionalDouble pitchError =
        rack.ratings().has(Rating.PITCH_ERROR)
            ? rack.rating(Rating.PITCH_ERROR)
            : bought.map(Rack.Length::pitchError).orElse(OptionalDouble.empty());
    return new Item(
        piece,
        offered,
        pitchError,
        code,
        boughtLength,
        Pieces.share(
            rack,
            Rating.MASS,
            bought.map(Rack.Length::mass).orElse(OptionalDouble.empty()),
            fraction),
        Pieces.share(rack, Rating.PRICE, OptionalDouble.empty(), fraction));
  }

  /** Starts the bill's line for a piece. */
  OrderLine line(Item item) {
    return OrderLine.of(rack, item.code())
        .with(DisplayUnit.MM.show(item.bought()).text(6) + " long")
        .with(make.words(rack.gearing().options()))
        .with(bottom, "with bottom taps");
  }

  private boolean cutByVendor(double length) {
    return rack.is(Trait.CUT_TO_LENGTH) && length < lengths.get(0).size();
  }

  /** Tells whether a length is whole teeth, as far as the pitch is known. */
  boolean keepsPitch(double length) {
    double pitch = rack.rating(Rating.PITCH).orElse(length);
    return Math.abs(Math.max(1, Math.rint(length / pitch)) * pitch - length) <= MATCH;
  }

  /** A vendor who cuts some lengths is asked for another; otherwise the customer cuts. */
  private Rack.Supply unlistedSupply() {
    return rack.is(Trait.CUT_TO_LENGTH)
            || lengths.stream().anyMatch(length -> length.supply() == Rack.Supply.VENDOR_CUT)
        ? Rack.Supply.VENDOR_CUT
        : Rack.Supply.CUSTOMER_CUT;
  }

  private Optional<Rack.Length> stockFor(double length) {
    return lengths.stream()
        .filter(stock -> stock.supply() == Rack.Supply.STANDARD && stock.size() > length)
        .reduce((longer, shorter) -> shorter);
  }

  private double wholeTeeth(double size, Place place) {
    // "5 × 992 mm" is a product, and would order one piece that nobody makes.
    double longest = lengths.isEmpty() ? Double.MAX_VALUE : lengths.get(0).size();
    if (size / 2 >= longest - MATCH) {
      throw new InputException(
          FindingCode.PIECE_SIZE,
          place,
          "No piece is "
              + DisplayUnit.MM.show(size).text(6)
              + " long: "
              + rack.name().model()
              + "'s longest is "
              + DisplayUnit.MM.show(longest).text(6)
              + ". For several pieces, write "
              + Numbers.plain(Math.floor((size + MATCH) / longest))
              + " of "
              + Numbers.plain(DisplayUnit.MM.fromSi(longest))
              + " mm.");
    }
    if (!rack.ratings().has(Rating.PITCH)) {
      return size;
    }
    double pitch = rack.rating(Rating.PITCH).getAsDouble();
    double teeth = Math.rint(size / pitch);
    if (!keepsPitch(size)) {
      List<Double> choices =
          lengths.isEmpty()
              ? List.of(
                  Math.max(1, Math.floor(size / pitch)) * pitch,
                  (Math.floor(size / pitch) + 1) * pitch)
              : offered();
      throw new InputException(
          FindingCode.PIECE_SIZE,
          place,
          DisplayUnit.MM.show(size).text(6)
              + " is not a whole number of teeth at "
              + rack.name().model()
              + "'s pitch of "
              + DisplayUnit.MM.show(pitch)
              + ". Use "
              + MessageParts.either(choices, DisplayUnit.MM)
              + ".");
    }
    return teeth * pitch;
  }

  private List<HoleRow> holes(double length, OptionalInt listed) {
    var rows = new ArrayList<HoleRow>();
    double height =
        rack.rating(Rating.HOLE_HEIGHT).orElse(rack.rating(Rating.HEIGHT).orElse(0) / 3);
    if (bottom) {
      rack.taps()
          .ifPresent(
              taps ->
                  rows.add(
                      row(
                          HoleRow.Use.TAP,
                          length,
                          listed,
                          taps.first(),
                          taps.pitch(),
                          taps.offset(),
                          DisplayUnit.MM.toSi(taps.thread()),
                          OptionalDouble.of(taps.depth()))));
    }
    if ((!bottom || rack.is(Trait.KEEPS_SIDE_HOLES))
        && rack.ratings().has(Rating.HOLE_PITCH)
        && rack.ratings().has(Rating.HOLE_DIAMETER)) {
      double pitch = rack.rating(Rating.HOLE_PITCH).getAsDouble();
      boolean own = rack.ratings().isUsers(Rating.HOLE_PITCH);
      rows.add(
          row(
                  HoleRow.Use.BOLT,
                  length,
                  own ? OptionalInt.empty() : listed,
                  own ? pitch / 2 : rack.firstHole().orElse(pitch / 2),
                  pitch,
                  height,
                  rack.rating(Rating.HOLE_DIAMETER).getAsDouble(),
                  OptionalDouble.empty())
              .counterbored(rack.counterbore())
              .schematicIf(!rack.ratings().has(Rating.HOLE_HEIGHT)));
    }
    rack.dowels()
        .ifPresent(
            dowels ->
                rows.add(
                    new HoleRow(
                        HoleRow.Use.DOWEL,
                        dowels.endDistance(),
                        length - 2 * dowels.endDistance(),
                        listed.isPresent() ? 2 : 1,
                        height,
                        dowels.diameter(),
                        OptionalDouble.empty())));
    return List.copyOf(rows);
  }

  /** Where the vendor lists no count, a piece has the holes that lie wholly inside it. */
  private static HoleRow row(
      HoleRow.Use use,
      double length,
      OptionalInt listed,
      double first,
      double pitch,
      double offset,
      double diameter,
      OptionalDouble depth) {
    if (pitch <= diameter) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.RACK.place(Rating.HOLE_PITCH),
          "Holes of "
              + DisplayUnit.MM.show(diameter)
              + " run into each other at a pitch of "
              + DisplayUnit.MM.show(pitch)
              + ".");
    }
    int fitting = (int) Math.max(0, Math.floor((length - first - diameter / 2) / pitch) + 1);
    return new HoleRow(use, first, pitch, listed.orElse(fitting), offset, diameter, depth);
  }
}
