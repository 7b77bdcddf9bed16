package org.pitchline.core.rack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;

class SplicingTest {
  @Property(tries = 500, seed = "5")
  void laysJustEnoughOfTheOfferedLengths(
      @ForAll @IntRange(min = 1, max = 200_000) int millimetres,
      @ForAll @IntRange(min = 1, max = 9) int sizes) {
    List<Double> offered =
        IntStream.range(0, sizes).mapToObj(i -> (992 - 96 * i) / 1000.0).toList();
    List<Long> pieces =
        Splicing.lay(millimetres / 1000.0, offered, Topic.RACK.place()).stream()
            .flatMap(
                group ->
                    Collections.nCopies(group.count(), Math.round(group.size() * 1000)).stream())
            .toList();
    long total = pieces.stream().mapToLong(Long::longValue).sum();
    long last = pieces.get(pieces.size() - 1);
    assertTrue(total >= millimetres, "long enough");
    assertTrue(offered.contains(last / 1000.0), "only offered lengths");
    assertTrue(
        pieces.subList(0, pieces.size() - 1).stream().allMatch(piece -> piece == 992),
        "a cut piece only last");
    assertTrue(total - last < millimetres, "no piece too many");
    assertTrue(
        last == 992 - 96 * (sizes - 1) || total - 96 < millimetres, "the shortest that does");
  }

  @Test
  void refusesMoreThanTenThousandPieces() {
    assertEquals(10_000, Splicing.lay(10_000, List.of(1.0), Topic.RACK.place()).get(0).count());
    assertEquals(
        "too_many_pieces",
        assertThrows(
                InputException.class,
                () -> Splicing.lay(10_000.1, List.of(1.0), Topic.RACK.place()))
            .finding()
            .code());
  }
}
