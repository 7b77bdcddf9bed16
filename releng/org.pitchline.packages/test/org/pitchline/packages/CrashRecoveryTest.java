package org.pitchline.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.packages.Shell.Job;

/**
 * Kills a workbench that has unsaved text, beside another that runs on. The user's home has a name
 * that Equinox cannot read.
 */
@EnabledOnOs(OS.LINUX)
class CrashRecoveryTest {
  private static final String SAVED = "let payload = 45 kg\n";
  private static final String FIRST = "first\\.axis - Pitchline";
  private static final String SECOND = "second\\.axis - Pitchline";

  @TempDir Path scratch;

  private Path state;

  @Test
  void theNextStartRestoresTheKilledWorkbenchsTextAndNoOthers()
      throws IOException, InterruptedException {
    Path home = Files.createDirectories(scratch.resolve("users/a#b 5% 王"));
    state = home.resolve("state/pitchline");
    Shell shell =
        new Shell(scratch)
            .with("XDG_CACHE_HOME", home.resolve("cache"))
            .with("XDG_STATE_HOME", home.resolve("state"))
            .with("PITCHLINE_JAVA_OPTIONS", "-Djava.io.tmpdir=" + scratch);
    shell.run("tar", "xzf", Built.archive("linux-x86_64.tar.gz")).output();
    Path pitchline = scratch.resolve(Built.RELEASE).resolve("pitchline");
    Path designs = Files.createDirectory(home.resolve("designs"));
    Path first = Files.writeString(designs.resolve("first.axis"), SAVED);
    Path second = Files.writeString(designs.resolve("second.axis"), SAVED);
    var desktop = new Desktop(shell);

    try (Job killed = shell.start(pitchline, "studio", first)) {
      desktop.awaitWindow(killed, FIRST);
      desktop.type(FIRST, "// mine ");
      desktop.await(killed, "the copy", () -> recordOf(1).contains("// mine let"));

      try (Job other = shell.start(pitchline, "studio", second)) {
        desktop.awaitWindow(other, SECOND);
        desktop.type(SECOND, "// theirs ");
        desktop.await(other, "the copy", () -> recordOf(2).contains("// theirs let"));
        assertFalse(recordOf(2).contains("first.axis"));

        killed.process().children().forEach(ProcessHandle::destroyForcibly);
        assertTrue(killed.await().err().contains("unsaved text"));
        assertEquals(SAVED, Files.readString(first));
        assertTrue(recentFiles().contains("first.axis"));

        restoreSaveAndQuit(desktop, pitchline, first);

        assertEquals("", recordOf(1));
        assertTrue(recordOf(2).contains("// theirs let"));
      }
    }
    assertEquals(SAVED, Files.readString(second));
    assertEquals(Set.of(first, second), entries(designs));
    assertEquals(Set.of(home), entries(home.getParent()));
  }

  private static void restoreSaveAndQuit(Desktop desktop, Path pitchline, Path file)
      throws IOException, InterruptedException {
    try (Job next = desktop.shell().start(pitchline, "studio")) {
      desktop.awaitWindow(next, "Work Restored");
      desktop.press("Work Restored", "Escape");
      desktop.await(next, "it to close", () -> desktop.windows("Work Restored").isEmpty());
      desktop.press(FIRST, "ctrl+s");
      desktop.await(next, "the save", () -> Files.readString(file).equals("// mine " + SAVED));
      desktop.press(FIRST, "ctrl+q");
      next.await().output();
      assertEquals(List.of(), desktop.windows(FIRST));
    }
  }

  private String recordOf(int workspace) throws IOException {
    try {
      return Files.readString(
          state.resolve("workspace-" + workspace + "/.metadata/open-files.properties"));
    } catch (NoSuchFileException none) {
      return "";
    }
  }

  private String recentFiles() throws IOException {
    String settings = "workspace-1/.metadata/.plugins/org.eclipse.core.runtime/.settings";
    return Files.readString(state.resolve(settings).resolve("org.pitchline.ui.prefs"));
  }

  private static Set<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.collect(Collectors.toSet());
    }
  }
}
