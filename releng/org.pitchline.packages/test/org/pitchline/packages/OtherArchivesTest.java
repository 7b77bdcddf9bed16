package org.pitchline.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Windows and macOS archives cannot be run here, so these tests look at what they hold. */
class OtherArchivesTest {
  @Test
  void windowsHasItsLaunchersAndItsOwnToolkit() throws IOException {
    try (var zip = new ZipFile(Built.archive("windows-x86_64.zip").toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      for (String start :
          List.of(
              "pitchline.cmd",
              "pitchline-studio.cmd",
              "lib/find-java.cmd",
              "lib/pitchline.jar",
              "configuration/config.ini",
              "plugins/org.pitchline.app_",
              "plugins/org.eclipse.swt.win32.",
              "THIRD-PARTY-NOTICES.md")) {
        assertTrue(
            names.stream().anyMatch(name -> name.startsWith(Built.RELEASE + "/" + start)), start);
      }
      assertFalse(names.stream().anyMatch(name -> name.contains("swt.gtk")));
    }
  }

  @Test
  void theWindowsProgramHasItsIconAndDoesNotHideTheCommandLine() throws IOException {
    try (var zip = new ZipFile(Built.archive("windows-x86_64.zip").toFile())) {
      assertNull(zip.getEntry(Built.RELEASE + "/Pitchline.exe"));
      byte[] bytes = zip.getInputStream(zip.getEntry("Pitchline.exe")).readAllBytes();
      String program = new String(bytes, ISO_8859_1);
      String icons = Files.readString(Path.of("icons/Pitchline.ico"), ISO_8859_1);
      assertTrue(program.startsWith("MZ"));
      assertTrue(program.contains(icons.substring(icons.indexOf("PNG"))), "The largest icon");
      assertTrue(program.contains(Built.RELEASE + "\\lib\\pitchline.jar"));
      assertTrue(program.contains("Pitchline needs Java"));
    }
  }

  @Test
  void macOsIsAnApplicationWithItsOwnToolkit(@TempDir Path scratch)
      throws IOException, InterruptedException {
    new Shell(scratch).run("tar", "xzf", Built.archive("macos-aarch64.tar.gz")).output();
    Path contents = scratch.resolve(Built.RELEASE + "/Pitchline.app/Contents");
    String properties = Files.readString(contents.resolve("Info.plist"));
    for (String value :
        List.of("pitchline-studio", Built.RELEASE.split("-")[1], "Pitchline.icns", "axis")) {
      assertTrue(properties.contains("<string>" + value + "</string>"), value);
    }
    assertTrue(Files.exists(contents.resolve("Resources/Pitchline.icns")));
    assertTrue(Files.isExecutable(contents.resolve("MacOS/pitchline-studio")));
    assertTrue(Files.isExecutable(contents.resolve("Eclipse/pitchline")));
    assertTrue(Files.exists(contents.resolve("Eclipse/lib/pitchline.jar")));
    String bundles =
        Files.readString(
            contents.resolve(
                "Eclipse/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    assertTrue(bundles.contains("org.eclipse.swt.cocoa.macosx.aarch64,"));
    assertFalse(bundles.contains("swt.gtk"));
  }
}
