package org.pitchline.cli.launch;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user is told when the workbench fails, or when Pitchline is at fault. */
class FailureReportTest {
  @TempDir Path folder;

  private final List<String> told = new ArrayList<>();

  @Test
  void theCauseIsThisRunsAndGtkIsNotBlamedForIt() throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "java.lang.LinkageError: no swt-pi3\n");
    var diagnosis = new FailureDiagnosis(log);
    Files.writeString(log, "a.BundleException: x\nCaused by: java.io.IOException: full\n", APPEND);

    String said = diagnosis.explain(13);

    assertTrue(said.contains("IOException: full") && said.contains(log.toString()), said);
    assertFalse(said.contains("GTK"), said);
  }

  @Test
  void aMissingGtkIsNamed() throws IOException {
    var diagnosis = new FailureDiagnosis(folder.resolve("log"));
    Files.writeString(folder.resolve("log"), "\tno swt-pi3-gtk in java.library.path\n");
    assertTrue(diagnosis.explain(13).contains("libgtk-3-0"));
  }

  @Test
  void aFaultIsLoggedWithItsStackTraceAndThePlaceIsToldOnce() throws IOException {
    Path file = folder.resolve("state/pitchline.log");
    var log = new FaultLog(file, told::add);

    log.publish(fault());
    log.publish(fault());

    assertEquals(List.of("The stack trace of an internal fault is in " + file), told);
    assertEquals(2, Files.readAllLines(file).stream().filter(at -> at.contains(".fault(")).count());
  }

  @Test
  void aLargeLogIsSetAside() throws IOException {
    Path file = Files.write(folder.resolve("pitchline.log"), new byte[2_000_000]);
    new FaultLog(file, told::add).publish(fault());
    assertEquals(2_000_000, Files.size(folder.resolve("pitchline.log.old")));
    assertTrue(Files.size(file) < 100_000 && Files.readString(file).contains("broken"));
  }

  @Test
  void withNowhereToLogTheStackTraceIsShown() throws IOException {
    Path inTheWay = Files.createFile(folder.resolve("state"));
    new FaultLog(inTheWay.resolve("pitchline.log"), told::add).publish(fault());
    assertTrue(told.get(0).contains("FailureReportTest.fault("), told.get(0));
  }

  private static LogRecord fault() {
    var record = new LogRecord(Level.SEVERE, "check a.axis");
    record.setThrown(new IllegalStateException("broken"));
    return record;
  }
}
