package org.pitchline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report says of catalogue parts, and of what it leaves unchecked. */
class ReportOfPartsTest {
  @TempDir Path folder;

  private String report(String parts) throws IOException {
    Path spec = folder.resolve("x.axis");
    Path html = folder.resolve("x.html");
    Files.writeString(
        spec,
        "linear axis x { mass 20 kg  duty { move 2 m { time 6 s }  dwell 9 s }  " + parts + " }");
    Run.of("report", spec.toString(), "-o", html.toString());
    return Files.readString(html);
  }

  @Test
  void aVerdictNamesWhatIsNotCheckedOnce() throws IOException {
    String report = report("rack Kamo.CRA1610A");
    assertEquals(2, report.split("does not check the guides", -1).length);
    assertTrue(report.contains("the gearbox and the motor, which are not named"));
  }

  @Test
  void aReportOnOneVendorsPartsCreditsNoOther() throws IOException {
    String report = report("rack RAS.CRA1610A");
    assertTrue(report.contains("RAS Reducer, CPA, CRA and CGA catalogue"));
    assertFalse(report.contains("Kamo"));
  }

  @Test
  void aPartsFiguresComeWithTheirProvenance() throws IOException {
    assertTrue(
        report("rack Kamo.CRA1610A  gearbox Apex.AF060 { ratio 10 }")
            .contains(
                "as tabulated in Sparkz400/KinematicsSimulation (from a table that names the maker"));
  }

  @Test
  void theFitterGetsTheMakersAdviceThatApplies() throws IOException {
    String dry = report("rack Kamo.CRS3212A");
    assertTrue(dry.contains("mount them dry") && dry.contains("Grease the tooth flanks"));
    assertFalse(dry.contains("Put a little oil"));
    String mounted = report("rack Kamo.CRA1610A  gearbox Kamo.SFP85 { ratio 10 }");
    assertTrue(mounted.contains("motor clamp"));
    assertFalse(mounted.contains("keyway"));
  }
}
