package org.pitchline.packages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.packages.Shell.Outcome;

/**
 * The Linux archive on a machine with no Java, unpacked into a read-only path that has spaces,
 * {@code #}, {@code %} and Chinese in it.
 */
@EnabledOnOs(OS.LINUX)
class LinuxArchiveTest {
  @TempDir static Path scratch;

  private static Shell shell;
  private static Path home;
  private static Path pitchline;
  private static Path gantry;
  private static List<String> unpacked;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path programs = Files.createDirectories(scratch.resolve("my programs/C# 100% 機台"));
    home = programs.resolve(Built.RELEASE);
    pitchline = home.resolve("pitchline");
    gantry = home.resolve("examples/gantry.axis");
    shell =
        new Shell(scratch)
            .with("JAVA_HOME", "")
            .with("PATH", programsButJava())
            .with("XDG_CACHE_HOME", scratch.resolve("my cache"))
            .with("XDG_STATE_HOME", scratch.resolve("my state"));
    shell.run("tar", "xzf", Built.archive("linux-x86_64.tar.gz"), "-C", programs).output();
    shell.run("chmod", "-R", "a-w", home).output();
    unpacked = installedFiles();
  }

  /** A folder with a copy of each program that the launcher and these tests run. */
  private static Path programsButJava() throws IOException, InterruptedException {
    Path folder = Files.createDirectory(scratch.resolve("bin"));
    String programs = "cksum dirname find grep gzip locale ls mkdir mktemp mv readlink rm sed";
    String copy = "for name in " + programs + "; do cp \"$(command -v $name)\" bin; done";
    new Shell(scratch).run("sh", "-ec", copy).output();
    return folder;
  }

  /** Permissions do not stop root, so this looks at what was written. */
  @AfterAll
  static void nothingWasWrittenToTheInstallation() throws IOException, InterruptedException {
    shell.run("chmod", "-R", "u+w", home).output();
    assertEquals(unpacked, installedFiles());
  }

  private static List<String> installedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void runsOnItsOwnJava() throws IOException, InterruptedException {
    assertEquals("", shell.run("sh", "-c", "command -v java").out());
    assertEquals(home.resolve("runtime").toString(), javaHome(shell));
  }

  @Test
  void aRecentJavaHomeGoesBeforeItsOwnAndAnOldOneDoesNot()
      throws IOException, InterruptedException {
    String recent = System.getProperty("java.home");
    assertEquals(recent, javaHome(shell.with("JAVA_HOME", recent)));
    Path old = javaThatRuns("exit 1", "1.8.0");
    assertEquals(home.resolve("runtime").toString(), javaHome(shell.with("JAVA_HOME", old)));
  }

  @Test
  void aStubGetsTheClassDataArchiveOfTheJavaBehindIt() throws IOException, InterruptedException {
    Shell stubbed = shell.with("JAVA_HOME", javaThatRuns("exec \"$BEHIND/bin/java\" \"$@\"", "17"));
    assertNotEquals(
        classArchive(stubbed.with("BEHIND", System.getProperty("java.home"))),
        classArchive(stubbed.with("BEHIND", home.resolve("runtime"))));
  }

  private static Path javaThatRuns(String command, String version) throws IOException {
    Path jdk = Files.createTempDirectory(scratch, "jdk");
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    assertTrue(Files.writeString(java, "#!/bin/sh\n" + command).toFile().setExecutable(true));
    return jdk;
  }

  private static String javaHome(Shell user) throws IOException, InterruptedException {
    return setting(user, "-XshowSettings:properties", "java\\.home = (.*)");
  }

  private static String classArchive(Shell user) throws IOException, InterruptedException {
    return setting(user, "-XX:+PrintCommandLineFlags", "(classes-\\d+\\.jsa)");
  }

  private static String setting(Shell user, String option, String pattern)
      throws IOException, InterruptedException {
    Outcome outcome = user.with("PITCHLINE_JAVA_OPTIONS", option).run(pitchline, "--version");
    Matcher setting = Pattern.compile(pattern).matcher(outcome.output() + outcome.err());
    assertTrue(setting.find(), outcome.toString());
    return setting.group(1);
  }

  @Test
  void readsBig5() throws IOException, InterruptedException {
    String mesh = "mesh 龍門機械手臂的搬運機構與齒條 { normal_module 2 mm  teeth 20  rack_height 22 mm }";
    Path spec = Files.write(scratch.resolve("big5.axis"), mesh.getBytes("Big5"));
    assertTrue(shell.run(pitchline, "check", spec).output().contains("齒條"));
  }

  @Test
  void checksFromAClassDataArchiveInTheCache() throws IOException, InterruptedException {
    // With -Xshare:on, Java refuses to start on an archive that does not fit.
    Outcome check =
        shell.with("PITCHLINE_JAVA_OPTIONS", "-Xshare:on").run(pitchline, "check", gantry);
    assertTrue(check.output().contains("peak_force"), check.out());
    assertEquals("", check.err());
    try (Stream<Path> cached = Files.list(scratch.resolve("my cache/pitchline"))) {
      assertTrue(
          cached.anyMatch(file -> file.toString().endsWith(".jsa") && file.toFile().length() > 0));
    }
  }

  @Test
  void checksWithoutACache() throws IOException, InterruptedException {
    Outcome check = shell.with("XDG_CACHE_HOME", gantry).run(pitchline, "check", gantry);
    assertTrue(check.output().contains("peak_force"), check.out());
    assertEquals("", check.err());
  }

  @Test
  void billsThroughALink() throws IOException, InterruptedException {
    Files.createSymbolicLink(scratch.resolve("link"), scratch.relativize(pitchline));
    assertTrue(shell.run("./link", "bom", gantry).output().startsWith("item,quantity,vendor,"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bom x.xlsx",
        "bom x.json",
        "draw x.svg",
        "draw x.dxf",
        "draw x.xmi",
        "report x.html"
      })
  void holdsTheLibrariesOfEachExport(String export) throws IOException, InterruptedException {
    String[] words = export.split(" ");
    shell.run(pitchline, words[0], gantry, "-o", words[1]).output();
    assertTrue(Files.size(scratch.resolve(words[1])) > 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "de_DE.UTF-8", "tr_TR.ISO-8859-9"})
  void readsChineseFileNamesInAnyLocale(String locale) throws IOException, InterruptedException {
    Path spec = Files.createTempDirectory(scratch, "機台 ").resolve("龍門.axis");
    Files.writeString(spec, "mesh 齒條 { normal_module 2 mm  teeth 20  rack_height 22 mm }");
    String json =
        shell.with("LC_ALL", locale).run(pitchline, "check", "--format", "json", spec).output();
    assertTrue(json.contains(spec.toString()) && json.contains("齒條"), json);
  }

  @Test
  void tellsItsVersion() throws IOException, InterruptedException {
    assertEquals(
        Built.RELEASE.replace('-', ' ') + "\n", shell.run(pitchline, "--version").output());
  }

  @Test
  void namesAMissingJava() throws IOException, InterruptedException {
    Outcome outcome = shell.with("JAVA_HOME", scratch).run(pitchline, "--version");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("Install Java 17"), outcome.err());
  }

  @Test
  void aFailureToStartIsShownInADialog() throws IOException, InterruptedException {
    new Desktop(shell.with("XDG_STATE_HOME", gantry))
        .assertOpensWindow(Desktop.FAILURE, home.resolve("pitchline-studio"));
  }

  @Test
  void aDisplayThatCannotBeOpenedIsNamed() throws IOException, InterruptedException {
    Shell blind =
        shell.with("DISPLAY", "none").with("WAYLAND_DISPLAY", "").with("XDG_STATE_HOME", scratch);
    Outcome outcome = blind.run(pitchline, "studio");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("The display cannot be opened"), outcome.err());
  }

  @Test
  void opensTheWorkbenchOnAFileAndAgainFromItsClassDataArchive()
      throws IOException, InterruptedException {
    Path studio = home.resolve("pitchline-studio");
    new Desktop(shell).assertOpensWindow("gantry\\.axis.*Pitchline", studio, gantry);

    String options = "-Xlog:class+load:file=loaded.txt";
    new Desktop(shell.with("PITCHLINE_JAVA_OPTIONS", options))
        .assertOpensWindow("gantry\\.axis.*Pitchline", studio, gantry);

    String loaded = Files.readString(scratch.resolve("loaded.txt"), ISO_8859_1);
    assertTrue(loaded.contains("swt.widgets.Display source: shared objects file"));
    Path log = scratch.resolve("my state/pitchline/pitchline.log");
    assertFalse(Files.exists(log) && Files.readString(log).contains("!STACK"), "The log");
    try (Stream<Path> workspaces = Files.list(scratch.resolve("my state/pitchline"))) {
      assertFalse(workspaces.toList().isEmpty());
    }
  }

  @Test
  void hasANoticeForEveryThirdPartyPlugIn() throws IOException {
    List<String> credited =
        Files.readAllLines(home.resolve("THIRD-PARTY-NOTICES.md")).stream()
            .filter(line -> line.startsWith("|"))
            .flatMap(line -> Stream.of(line.split("[`|, ]+")))
            .filter(word -> word.endsWith("*"))
            .map(word -> word.substring(0, word.length() - 1))
            .toList();
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      assertEquals(
          List.of(),
          plugins
              .map(plugin -> plugin.getFileName().toString())
              .filter(
                  name ->
                      !name.startsWith("org.pitchline.")
                          && credited.stream().noneMatch(name::startsWith))
              .toList());
    }
  }
}
