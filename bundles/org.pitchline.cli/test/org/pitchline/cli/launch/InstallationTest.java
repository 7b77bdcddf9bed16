package org.pitchline.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.cli.console.CommandException;

class InstallationTest {
  @TempDir Path folder;

  private Installation on(Installation.Platform platform, Map<String, String> environment) {
    return Installation.of(platform, folder.resolve("my programs"), environment);
  }

  @Test
  void linuxFollowsXdgAndIgnoresARelativeValue() {
    var linux =
        on(
            Installation.Platform.LINUX,
            Map.of("HOME", "/home/a", "XDG_CACHE_HOME", "/fast", "XDG_STATE_HOME", "relative"));
    assertEquals(Path.of("/fast/pitchline"), linux.cache());
    assertEquals(Path.of("/home/a/.local/state/pitchline"), linux.state());
  }

  @Test
  void windowsAndMacOsKeepToTheirOwnFolders() {
    assertEquals(
        Path.of("/local/Pitchline/Cache"),
        on(Installation.Platform.WINDOWS, Map.of("LOCALAPPDATA", "/local")).cache());
    assertEquals(
        Path.of("/Users/a/Library/Application Support/Pitchline"),
        on(Installation.Platform.MACOS, Map.of("HOME", "/Users/a")).state());
  }

  @Test
  void onMacOsTheWorkbenchStartsOnTheFirstThread() throws IOException, CommandException {
    var mac = on(Installation.Platform.MACOS, Map.of("HOME", folder.toString()));
    assertThrows(
        CommandException.class, () -> new WorkbenchLauncher(mac).command(List.of(), List.of()));
    for (String file :
        List.of("plugins/org.eclipse.equinox.launcher_1.jar", "configuration/config.ini")) {
      Files.createDirectories(mac.home().resolve(file).getParent());
      Files.createFile(mac.home().resolve(file));
    }
    List<String> command =
        new WorkbenchLauncher(mac).command(List.of(Path.of("a b.axis")), List.of());
    assertEquals("-XstartOnFirstThread", command.get(1));
    assertEquals(
        List.of("-open", Path.of("a b.axis").toAbsolutePath().toString()),
        command.subList(command.size() - 2, command.size()));
  }
}
