package org.pitchline.cli.launch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @Test
  void argumentsThatFitTheCodePageAreLeftAsJavaExpandedThem() {
    String[] given = {"check", "Größe.axis", "b.axis"};
    assertArrayEquals(given, WindowsArguments.recover(given, "check *.axis", WESTERN));
  }

  @Test
  void othersAreSplitAsTheCRuntimeWould() {
    String typed = "check  \"C:\\my 機台\\龍門.axis\"\t\\\\host\\a \"\" \"end\\\\\" a\\\"b";
    assertArrayEquals(
        new String[] {"check", "C:\\my 機台\\龍門.axis", "\\\\host\\a", "", "end\\", "a\"b"},
        WindowsArguments.recover(new String[] {"check", "??"}, typed, WESTERN));
  }
}
