package org.pitchline.files.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.core.motion.TraceColumns;
import org.pitchline.files.table.TableException;

/**
 * Every form that a trace is saved in gives the same columns, and every fault its line and cause.
 */
class RecordingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s];Position [m]¶0;0¶0.5;0.25¶1;1.5",
        "Time [ms],Position [mm]¶0,0¶500,250¶1000,1500¶",
        "TIME [S]\tPOSITION [MM]¶0\t0¶0,5\t250,0¶1\t1500",
        "Time [s];Position [m];;¶;;;¶0;0;;¶¶0,5;0,25;;¶1;1,5;;¶;;;",
        "sep=;¶Axis 5\" stroke, 2026-01-02¶Signals;Time;Position¶¶Time [s];Position [m]¶0;0¶.5;.25¶1.;1.5E+00",
        "No.;Note;Position [m];Time [s];Speed [rpm]¶1;\"a;¶b\";0;0;9¶2;;0.25;0.5;9¶3;x;1.5;1;9",
        "\"Time [s]\",\"Position [m]\"¶\"0\",\"0\"¶\"0,5\",\"0,25\"¶\"1\",\"1,5\"",
        "Time;Position¶[s];[m]¶0;0¶0.5;0.25¶1;1.5",
        "Time [s];Position [m]¶s;m¶0;0¶0.5;0.25¶1;1.5",
        "t (sec), Axis1.ActPos (cm)¶0, 0¶0.5, 25¶1, 150¶End of recording",
        "# time_s;position_mm¶0;0¶# halfway¶0.5;250¶1;1 500",
        "Zeit in s;Istposition / mm¶0;0¶0,5;250¶1;1.500",
        "Time [s]\tPosition [mm]¶0\t0¶0.5\t250¶1\t1,500",
        "Time [µs];Position [mm]¶0;0¶500.000;250¶1.000.000;1.500,0",
        "时间（s）;位置（m）¶０;−0¶０．５;0.25¶1;+1.5¶\u001A",
        "Time [s];Position [m]¶0.000;0.000¶0.500;0.250¶1.000;1.500"
      })
  void theFormsOfDrivesAndSpreadsheetsReadAlike(String text) throws Exception {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      Recording recording = read(text.replace("¶", lineEnd).getBytes(StandardCharsets.UTF_8));
      assertEquals(Set.of(TraceSignal.TIME, TraceSignal.POSITION), recording.signals().keySet());
      assertArrayEquals(new double[] {0, 0.5, 1}, recording.signals().get(TraceSignal.TIME), 1e-12);
      assertArrayEquals(
          new double[] {0, 0.25, 1.5}, recording.signals().get(TraceSignal.POSITION), 1e-12);
      assertFalse(recording.choice().rotary());
      assertEquals(text.contains("Speed [rpm]") ? 1 : 0, warnings(recording).size());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '\uFEFFTime [s];AngularPosition [°]'",
    "x-UTF-16LE-BOM, Time [s];AngularPosition [°]",
    "UTF-16BE, Time [s];AngularPosition [°]",
    "windows-1252, Meßschrieb¶Time [s];AngularPosition [°]",
    "Big5, 時間 [s];角度 [°]",
    "GBK, 时间 [s];角度 [°]",
    "Shift_JIS, 時間 [s];角度 [°]"
  })
  void encodingsReadAlike(String charset, String heading) throws Exception {
    Recording recording =
        read((heading + "¶0;0¶1;180").replace("¶", "\r\n").getBytes(Charset.forName(charset)));
    assertTrue(recording.choice().rotary());
    assertArrayEquals(
        new double[] {0, Math.PI}, recording.signals().get(TraceSignal.POSITION), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "LinearVelocity [m/min], VELOCITY, 0.0166666666667",
    "linear_velocity [in/s], VELOCITY, 0.0254",
    "LinearAcceleration [m/s²], ACCELERATION, 1",
    "LinearAcceleration [mm/s2], ACCELERATION, 0.001",
    "LinearAcceleration [m/s/s], ACCELERATION, 1",
    "LinearAcceleration [m·s⁻²], ACCELERATION, 1",
    "LinearAcceleration [g], ACCELERATION, 9.80665",
    "LoadSideForce [KN], LOAD, 1000",
    "FrictionForce [kgf], FRICTION, 9.80665",
    "AngularVelocity [rpm], VELOCITY, 0.104719755120",
    "AngularVelocity [1/min], VELOCITY, 0.104719755120",
    "AngularVelocity [°/s], VELOCITY, 0.0174532925199",
    "AngularAcceleration [rad/s^2], ACCELERATION, 1",
    "LoadTorque [N·m], LOAD, 1",
    "FrictionTorque [N m], FRICTION, 1"
  })
  void unitsBecomeSi(String label, TraceSignal signal, double expected) throws Exception {
    String position =
        label.matches("Angular.*|.*Torque.*") ? "AngularPosition [rad]" : "Position [m]";
    Recording recording = read("Time [s];" + position + ";" + label + "¶0;0;0¶1;1;1");
    assertEquals(expected, recording.signals().get(signal)[1], 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Title¶Time;Position [mm]¶0;0¶1;1 | 2 | 'Time' has no unit",
        "Time [s];Position¶0;0¶1;1 | 1 | as in 'Position [mm]'",
        "Time [s];Position [inc]¶0;0¶1;1 | 1 | unknown unit",
        "Time [s];LinearVelocity [rpm]¶0;0¶1;1 | 1 | wrong kind",
        "Time [s];Position [m];LoadSideForce¶0;0;0¶1;1;1 | 1 | 'LoadSideForce' has no unit",
        "Time [s];Position [m];LoadTorque [Nm]¶0;0;0¶1;1;1 | 1 | mix linear and rotary",
        "Time [s];Position [m];Position [mm]¶0;0;0¶1;1;1 | 1 | two columns",
        "Time [s];Current [A]¶0;0¶1;1 | 1 | has no column Position",
        "0;0¶1;1 | 0 | heading is missing",
        "¶¶ | 0 | empty",
        "Time [s];Position [m]¶0;0 | 1 | at least two rows",
        "Time [s];Position [m]¶0;0¶¶1;#DIV/0! | 4 | '#DIV/0!' in the column 'Position [m]' is not a number",
        "Time [s];Position [m]¶0;0¶1;NaN | 3 | not a number",
        "Time [s];Position [m]¶0;0¶1;1d | 3 | not a number",
        "Time [s];Position [m]¶0;0¶1;1e999 | 3 | too large",
        "Time [s];Position [m]¶0;0¶1 | 3 | missing in the column 'Position [m]'",
        "Time [s];Position [m]¶0;0¶2;1¶¶1;2 | 5 | '1' is earlier",
        "Time [s];Position [m]¶0;0¶0;1 | 3 | more digits",
        "Time [s],Position [m]¶0,0¶0,5,0,25 | 3 | decimal commas",
        "Time [s];Position [mm]¶0;0¶1;500¶2;1.000 | 4 | ambiguous",
        "Time [s]\tPosition [mm]¶0\t0¶1\t1,234 | 3 | ambiguous",
        "Time [s];Position [m]¶0;0¶Second run¶1;1 | 3 | among the samples",
        "Time [s];Position [m]¶0;0¶1;\"1¶2;2 | 3 | never closed"
      })
  void faultsNameTheirLineAndCause(String text, long line, String cause) {
    TableException fault = assertThrows(TableException.class, () -> check(read(text)));
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    assertEquals(line, fault.line(), fault.getMessage());
  }

  @Test
  void aCopiedRowIsDroppedAndAJumpKeepsBothSides() throws Exception {
    Recording recording =
        read(
            "Time [s];LinearVelocity [m/s];LinearAcceleration [m/s2]¶0;0;2¶0;0;2¶1;2;2¶1;2;-4¶1.5;0;-4");
    TraceColumns columns = check(recording);
    double[] time = columns.time();
    assertArrayEquals(new double[] {0, 1, 1, 1.5}, time, 1e-6);
    assertTrue(time[2] > time[1]);
    assertArrayEquals(new double[] {2, 2, -4, -4}, columns.acceleration().orElseThrow());
  }

  @Test
  void aLoadThatIsNotReadIsPointedOut() throws Exception {
    Recording recording =
        read("Time [s];Position [m];LoadSideForse [N];Current [A]¶0;0;5;1¶1;1;5;1");
    assertEquals(
        List.of(
            "The column 'LoadSideForse [N]' is not read. If it is an outside load, name it LoadSideForce or FrictionForce, or give it as 'force' in the trace's block."),
        warnings(recording));
  }

  @Test
  void aFileThatIsCutOffInItsLastPositionIsRefused() throws Exception {
    StringBuilder rows = new StringBuilder("Time [s];Position [mm]¶");
    for (int second = 0; second < 20; second++) {
      rows.append(second).append(';').append(900 + 5 * second).append(".0¶");
    }
    TableException fault = assertThrows(TableException.class, () -> read(rows + "20;10"));
    assertEquals(22, fault.line());
    assertTrue(fault.getMessage().contains("cut off"), fault.getMessage());

    assertEquals(1.0, read(rows + "20;1000").signals().get(TraceSignal.POSITION)[20], 1e-12);
    assertEquals(0.01, read(rows + "20;10¶").signals().get(TraceSignal.POSITION)[20], 1e-12);
  }

  @Test
  void oneRowBeyondTheLimitIsRefused() {
    String text = "Time [s];Position [m]\n" + "1;1\n".repeat(Recording.MAX_ROWS + 1);
    assertTrue(
        assertThrows(TableException.class, () -> read(text))
            .getMessage()
            .contains("10 million rows"));
  }

  private Recording read(String text) throws IOException, TableException {
    return read(text.replace("¶", "\n").getBytes(StandardCharsets.UTF_8));
  }

  private Recording read(byte[] bytes) throws IOException, TableException {
    Path file = Files.write(folder.resolve("trace.csv"), bytes);
    return Recording.read(LayoutFinder.find(file), TraceMapping.NONE);
  }

  private static TraceColumns check(Recording recording) throws IOException, TableException {
    return new TraceReader(recording, TraceMapping.NONE).columns();
  }

  private static List<String> warnings(Recording recording) {
    return UnreadColumns.of(recording.choice(), TraceMapping.NONE).warnings();
  }
}
