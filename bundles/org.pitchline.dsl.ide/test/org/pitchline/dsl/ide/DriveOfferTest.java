package org.pitchline.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.sizing.Sizing;
import org.pitchline.core.sizing.WholeDrive;
import org.pitchline.dsl.ide.drives.DriveColumn;
import org.pitchline.dsl.ide.drives.DriveOffer;
import org.pitchline.dsl.ide.text.Refusal;

class DriveOfferTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rack auto  gearbox auto  motor auto",
        "rack Kamo.CRA2510A { grade premium }",
        "incline 90 deg  rack auto  gearbox auto  motor auto { voltage 400 V }",
        "rack Kamo.CRA2510A  gearbox Kamo.PSR135 { ratio 19 }  motor { rated_torque 5 Nm }"
      })
  void aDriveThatIsWrittenIntoTheTextHasThePartsAndVerdictThatWereOffered(String drive)
      throws Refusal {
    var editor = new Editor(Editor.axis(drive));
    List<DriveOffer> offers = DriveOffer.allFor(editor.analysis(), "x");
    assertTrue(offers.size() > 1);
    for (DriveOffer offer : offers) {
      String text = editor.after(offer.edits());
      Sizing sizing = new Editor(text).analysis().sizings().get(0);
      assertEquals(offer.drive().status(), sizing.status(), text);
      for (Part part : offer.drive().parts()) {
        Part written = sizing.part(part.kind()).orElseThrow();
        assertEquals(part.name(), written.name(), text);
        assertEquals(part.rating(Rating.RATIO), written.rating(Rating.RATIO), text);
      }
    }
  }

  @Test
  void aColumnSortsByValueInEitherDirection() throws Refusal {
    List<WholeDrive> drives =
        DriveOffer.allFor(
                new Editor(Editor.axis("rack auto  gearbox auto  motor auto")).analysis(), "x")
            .stream()
            .map(DriveOffer::drive)
            .toList();
    List<Double> ratios = drives.stream().map(drive -> drive.ratio().orElseThrow()).toList();
    assertEquals(
        Collections.min(ratios),
        Collections.min(drives, DriveColumn.RATIO.order(false)).ratio().orElseThrow());
    assertEquals(
        Collections.max(ratios),
        Collections.min(drives, DriveColumn.RATIO.order(true)).ratio().orElseThrow());
  }
}
