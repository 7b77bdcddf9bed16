package org.pitchline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchline.core.part.Listing;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.PartName;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.result.Category;
import org.pitchline.core.result.Plots;
import org.pitchline.core.result.Purchase;
import org.pitchline.core.result.Sizing;
import org.pitchline.core.result.Status;
import org.pitchline.core.spec.Carried;
import org.pitchline.core.spec.SpecKind;

class OwnPartsTest {
  @ParameterizedTest
  @CsvSource({
    "'', x motor, Motor (rated_torque 2.4 Nm)",
    "Acme, x motor, Motor",
    "'', SP-750, Motor"
  })
  void aPartWithOnlyANameIsDescribedByItsFigures(String vendor, String code, String description) {
    var listing = new Listing(new PartName("", "x motor"), vendor, "", "Motor", "", code, false);
    var ratings = Ratings.of(Map.of(Rating.RATED_TORQUE, 2.4, Rating.PRICE, 300.0));
    var none = OptionalDouble.empty();
    var sizing =
        new Sizing(
            "x",
            SpecKind.LINEAR,
            Status.PASS,
            List.of(new Motor(listing, ratings, List.of())),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(new Purchase(Category.MOTOR, 1, vendor, code, "Motor", none, none, "")),
            Plots.NONE,
            new Carried("x", 0, List.of()));
    assertEquals(description, LayoutBuilder.axis(sizing).getItems().get(0).getDescription());
  }
}
