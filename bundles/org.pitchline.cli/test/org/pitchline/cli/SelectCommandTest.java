package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectCommandTest {
  @TempDir Path folder;

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.resolve("a.axis"), text);
  }

  @Test
  void ranksWithUtilisationLifeAndReasons() throws IOException {
    JsonObject json =
        Run.of("select", spec(Run.axis("x", 300, "auto Kamo")), "--axis", "x", "--format", "json")
            .expect(0)
            .json();
    JsonObject chosen = Run.find(json, "candidates", "chosen", "true");
    assertEquals("Kamo.CRA1610A", chosen.get("part").getAsString());
    assertEquals(1319.13 / 1700, chosen.get("utilisation").getAsDouble(), 1e-4);
    assertEquals(21258.9, chosen.get("life").getAsDouble(), 0.1);
    assertTrue(chosen.get("rejection").isJsonNull());
    JsonObject tooSmall = Run.find(json, "candidates", "part", "Kamo.CRA1210A");
    assertEquals("fail", tooSmall.get("status").getAsString());
    assertTrue(tooSmall.get("rejection").getAsString().contains("1319 N"), tooSmall::toString);
  }

  @Test
  void textPutsWhatWouldDoFirst() throws IOException {
    List<String> lines =
        Run.of("select", spec(Run.axis("x", 300, "auto Kamo")))
            .expect(0)
            .prints("rejected: ")
            .out()
            .lines()
            .toList();
    assertEquals(" * Kamo.CRA1610A 78 % 21 259 h pass", lines.get(2).replaceAll(" +", " "));
  }

  @Test
  void failsWhereNoPartWouldDo() throws IOException {
    Run.of("select", spec(Run.axis("x", 900_000, "auto"))).expect(1).prints("rack: 0 of ");
  }

  @Test
  void ranksASoundAxisBesideABrokenOne() throws IOException {
    Path file = spec(Run.WRONG + Run.PASSING);
    Run.of("select", file, "--axis", "x").expect(2).prints("Kamo.CRA2010A").complains("a.axis:2:");
    Run.of("select", file, "--axis", "wrong").expect(2).complains("its input is wrong");
    Run.of("select", file).expect(2).complains("It has wrong, x.");
  }

  @Test
  void drivesAreListedWholeWithTheChosenOneFirst() throws IOException {
    Path file = spec(Run.axis("x", 300, "auto  gearbox auto  motor auto"));
    JsonObject axis =
        Run.find(Run.of("check", "--format", "json", file).json(), "axes", "name", "x");
    List<JsonObject> drives =
        Run.objects(
            Run.of("select", file, "--drives", "--format", "json").expect(0).json(), "drives");
    assertTrue(drives.size() > 3 && drives.get(0).get("chosen").getAsBoolean(), drives::toString);
    for (String kind : List.of("rack", "gearbox", "motor")) {
      assertEquals(
          axis.getAsJsonObject("parts").get(kind),
          drives.get(0).getAsJsonObject("parts").get(kind));
    }
    Run.of("select", file, "--drives").expect(0).prints("inertia ratio").prints("most used");
  }

  @Test
  void anAxisWithNoPartHasNoDrivesToCompare() throws IOException {
    Path file = spec("linear axis x { mass 9 kg  duty { move 1 m { time 2 s } } }");
    Run.of("select", file, "--drives").expect(2).complains("x has no part to compare");
  }

  @Test
  void noDriveWouldDo() throws IOException {
    Path file = spec(Run.axis("x", 900_000, "auto  gearbox auto  motor auto"));
    Run.of("select", file, "--drives").expect(1).prints("No drive of the catalogue passes");
  }

  @Test
  void aMeshHasNothingToSelect() throws IOException {
    Run.of("select", spec("mesh m { normal_module 2 mm  teeth 20  rack_height 22 mm }"))
        .expect(2)
        .complains("to select");
  }
}
