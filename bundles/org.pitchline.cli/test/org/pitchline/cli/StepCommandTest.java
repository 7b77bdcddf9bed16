package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code draw} says and refuses when it writes solids. Their shape is tested in solids. */
class StepCommandTest {
  private static final String MESH = "mesh m { normal_module 1 mm teeth 20 rack_height 15 mm }\n";

  @TempDir Path folder;

  private Path output() {
    return folder.resolve("out.step");
  }

  private Run draw(String spec) throws IOException {
    return Run.of("draw", Files.writeString(folder.resolve("a.axis"), spec), "-o", output());
  }

  private static String ownRack(String stroke, String figures) {
    return "linear axis x { mass 1 kg duty { move "
        + stroke
        + " { speed 1 m/s accel 1 s } } rack { "
        + figures
        + " } }";
  }

  @Test
  void theSameSpecGivesTheSameBytesInAnyLocale() throws IOException {
    assertEquals("", draw(Run.PASSING).expect(0).err());
    byte[] first = Files.readAllBytes(output());
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      draw(Run.PASSING).expect(0);
    } finally {
      Locale.setDefault(usual);
    }
    assertArrayEquals(first, Files.readAllBytes(output()));
  }

  @Test
  void plainIsSmallerAndOnlyForSolids() throws IOException {
    draw(Run.PASSING).expect(0);
    Path plain = folder.resolve("plain.STP");
    Run.of("draw", folder.resolve("a.axis"), "--plain", "-o", plain).expect(0);
    assertTrue(10 * Files.size(plain) < Files.size(output()));
    Run.of("draw", folder.resolve("a.axis"), "--plain", "-o", folder.resolve("a.dxf"))
        .expect(2)
        .complains("--plain is for solids");
  }

  @Test
  void aFailingDesignIsWrittenAndNamedAsFailing() throws IOException {
    draw(Run.FAILING).expect(1).complains("marked as failing");
    assertTrue(Files.readString(output()).contains("PRODUCT('heavy (FAILING design)'"));
  }

  @Test
  void aRackOfUnknownSectionIsNotInvented() throws IOException {
    draw(ownRack("2 m", "pitch 10 mm travel 100 mm height 20 mm"))
        .expect(2)
        .complains("x: It is left out, because the rack's thickness is not given.");
    assertFalse(Files.exists(output()));
  }

  @Test
  void whatIsLeftOutIsSaidOnTheTerminalAndInTheFile() throws IOException {
    draw(ownRack(
            "2 m",
            "pitch 10 mm travel 100 mm height 20 mm thickness 9 mm hole_pitch 100 mm hole_diameter 5 mm"))
        .expect(0)
        .complains("x: The holes are left out, because hole_height is not given.")
        .complains("x: The teeth and the pinion are left out");
    String file = Files.readString(output());
    assertTrue(file.contains("because hole_height is not given"));
    assertFalse(file.contains("CYLINDRICAL_SURFACE"));
  }

  @Test
  void holesThatWouldCutIntoTheTeethAreLeftOut() throws IOException {
    draw(MESH
            + ownRack(
                "2 m",
                "mesh m thickness 9 mm hole_pitch 100 mm hole_diameter 6 mm hole_height 10 mm"))
        .expect(0)
        .complains("Holes of Ø6 are left out where they would break out of the steel.");
  }

  @Test
  void tooManyTeethAreRefusedUnlessTheyAreLeftOut() throws IOException {
    draw(MESH + ownRack("100 m", "mesh m thickness 9 mm"))
        .expect(2)
        .complains("the limit is 20000");
    assertFalse(Files.exists(output()));
    Run.of("draw", folder.resolve("a.axis"), "--plain", "-o", output()).expect(0);
  }

  @Test
  void tooManyPiecesAreRefused() throws IOException {
    draw(Run.PASSING.replace("move 5 m", "move 5000 m").replace("mass", "drives 4 mass"))
        .expect(2)
        .complains("parts, and the limit is 20000");
    assertFalse(Files.exists(output()));
  }
}
