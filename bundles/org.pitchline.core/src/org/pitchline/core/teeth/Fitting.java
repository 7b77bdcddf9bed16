package org.pitchline.core.teeth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.arrangement.Assembly;
import org.pitchline.core.arrangement.HoleRow;
import org.pitchline.core.order.OrderLine;
import org.pitchline.core.part.BoltClass;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.features.Base;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.Jig;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Numbers;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Topic;
import org.pitchline.core.sheet.MessageParts;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.Service;

/** The jigs and bolts that mount the pieces of a rack or ring. */
public record Fitting(Catalog catalog, Sheet sheet, Service service, int drives) {
  /** The largest clearance hole in mm that takes each thread. The pairing is our own. */
  private static final int[][] THREAD_FOR_HOLE = {
    {6, 5}, {7, 6}, {9, 8}, {11, 10}, {14, 12}, {16, 14}, {18, 16}
  };

  private static final double SMALLEST_HOLE = 5.3;
  private static final long MOST_HOLES = 1_000_000;
  private static final long MOST_OF_ONE_ITEM = 100_000_000;

  /** Buys the jigs and bolts, and returns what the fitter needs to know. */
  public Assembly assemble(
      Part track,
      Gearing gearing,
      Pinion pinion,
      Alignment alignment,
      int jigs,
      List<HoleRow> holes) {
    Base base = service.base().orElse(Base.STEEL);
    sheet
        .ledger()
        .explain(
            Topic.BASE.place(), "it sets the torque of the mounting bolts, and none is known here");
    var bolts = new ArrayList<Bolting>();
    List<HoleRow> bolted =
        holes.stream().filter(row -> row.use() != HoleRow.Use.DOWEL && row.count() > 0).toList();
    if (!bolted.isEmpty()) {
      long count = bolted.stream().mapToLong(HoleRow::count).sum();
      if (count > MOST_HOLES) {
        throw new InputException(
            FindingCode.RESULT_OVERFLOW,
            Topic.AXIS.place(),
            "One drive would have "
                + Numbers.format(count)
                + " holes, and the limit is "
                + Numbers.format(MOST_HOLES)
                + ". Check the stroke and the hole pitch.");
      }
      thread(bolted.get(0))
          .ifPresentOrElse(
              thread -> bolts.add(buyBolts(thread, BoltClass.of(track), count, base)),
              () ->
                  sheet.assume(
                      "no bolts are billed: no listed thread fits holes of "
                          + DisplayUnit.MM.show(bolted.get(0).diameter())));
    }
    buyDowels(holes);
    pinion.lockBolts().ifPresent(bolts::add);
    Optional<Jig> jig = gearing.jig().filter(found -> jigs > 0);
    if (jig.isPresent()) {
      buyJigs(jig.get(), jigs);
      bolts.addAll(jig.get().bolts());
    }
    return new Assembly(
        base,
        List.copyOf(bolts),
        alignment.level(),
        alignment.limits(),
        pinion.preload(),
        jig.map(Jig::listing).flatMap(Fitting::label));
  }

  /** A gauge whose code is not published has no name that a fitter would find on it. */
  private static Optional<String> label(Listing jig) {
    return Optional.of(jig.name().model()).filter(jig.codePattern()::contains);
  }

  /** Multiplies a count by the drives, and refuses one that no bill could hold. */
  public int forAllDrives(long count) {
    if (count * drives > MOST_OF_ONE_ITEM) {
      throw new InputException(
          FindingCode.RESULT_OVERFLOW,
          Topic.AXIS.place(),
          "The axis would need "
              + Numbers.format((double) count * drives)
              + " of one item. Check the number of drives.");
    }
    return (int) count * drives;
  }

  private void buyJigs(Jig jig, int count) {
    OrderLine line = OrderLine.of(jig.listing(), catalog.orderCode(jig.listing()));
    jig.length().ifPresent(length -> line.with(DisplayUnit.MM.show(length) + " long"));
    sheet.buy(line.buy(Category.TOOL, count, OptionalDouble.empty(), OptionalDouble.empty()));
  }

  private void buyDowels(List<HoleRow> holes) {
    List<HoleRow> rows = holes.stream().filter(row -> row.use() == HoleRow.Use.DOWEL).toList();
    if (!rows.isEmpty()) {
      sheet.buy(
          Purchase.unlisted(
              Category.FASTENER,
              forAllDrives(rows.stream().mapToLong(HoleRow::count).sum()),
              "to suit",
              "Dowel pin for a hole that is pre-drilled to "
                  + DisplayUnit.MM.show(rows.get(0).diameter()),
              "ream the hole together with the base, once the rack is aligned"));
    }
  }

  private Bolting buyBolts(int thread, BoltClass strength, long count, Base base) {
    if (service.base().isEmpty()) {
      sheet.assume("base steel");
    }
    OptionalDouble torque = catalog.boltTorque(thread, strength, base);
    if (torque.isPresent()) {
      sheet.ledger().use(Topic.BASE);
    }
    String size = "M" + thread;
    String tightening =
        torque.isPresent()
            ? "; tighten to "
                + DisplayUnit.NM.show(torque.getAsDouble())
                + " in "
                + MessageParts.of(base).replace('_', ' ')
            : "";
    sheet.buy(
        Purchase.unlisted(
            Category.FASTENER,
            forAllDrives(count),
            "ISO4762-" + size + "-" + strength.suffix(),
            "Socket head cap screw " + size + ", " + strength.words(),
            "length to suit the base" + tightening));
    return new Bolting(
        "Mounting bolts, " + strength.words(), size, OptionalInt.of((int) count), torque);
  }

  private static OptionalInt thread(HoleRow holes) {
    double diameter = DisplayUnit.MM.show(holes.diameter()).value();
    if (holes.use() == HoleRow.Use.TAP) {
      return OptionalInt.of((int) Math.round(diameter));
    }
    for (int[] pair : THREAD_FOR_HOLE) {
      if (diameter >= SMALLEST_HOLE && diameter <= pair[0]) {
        return OptionalInt.of(diameter > pair[1] ? pair[1] : pair[1] - 2);
      }
    }
    return OptionalInt.empty();
  }
}
