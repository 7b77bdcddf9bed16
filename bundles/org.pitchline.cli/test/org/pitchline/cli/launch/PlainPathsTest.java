package org.pitchline.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchline.cli.console.CommandException;

@DisabledOnOs(OS.WINDOWS)
class PlainPathsTest {
  @TempDir Path folder;

  private static PlainPaths linkingIn(Path... folders) {
    return new PlainPaths(Installation.Platform.LINUX, List.of(folders));
  }

  @Test
  void aPlainFolderNeedsNoLink() throws CommandException {
    Path plain = folder.resolve("my programs (old)");
    assertEquals(plain, linkingIn().to(plain));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C#", "100%", "new!", "a,b"})
  void anAwkwardFolderHasTheSamePlainLinkEachTime(String name)
      throws IOException, CommandException {
    Path awkward = Files.createDirectory(folder.resolve(name));
    PlainPaths paths = linkingIn(awkward.resolve("links"), folder.resolve("links"));

    Path link = paths.to(awkward);

    assertEquals(folder.resolve("links"), link.getParent());
    assertTrue(Files.isSameFile(awkward, link));
    assertEquals(link, paths.to(awkward));
  }

  @Test
  void aStandInIsARealFolderWhoseLinksLeadIntoTheAwkwardOne() throws IOException, CommandException {
    Path awkward = Files.createDirectory(folder.resolve("C#"));
    Path hidden = Files.createSymbolicLink(folder.resolve("looks plain"), awkward);
    Path standIn = linkingIn(folder.resolve("links")).standIn(hidden, List.of(Path.of("a/b")));
    assertFalse(standIn.resolve("a").toRealPath().toString().contains("#"));
    assertTrue(Files.isSameFile(awkward.resolve("a/b"), standIn.resolve("a/b")));
  }

  @Test
  void aFolderThatOthersMayWriteToIsNotUsed() throws IOException {
    Path awkward = Files.createDirectory(folder.resolve("C#"));
    Path open = Files.createDirectory(folder.resolve("links"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));

    var refusal = assertThrows(CommandException.class, () -> linkingIn(open).to(awkward));

    assertTrue(refusal.getMessage().contains(awkward.toString()), refusal.getMessage());
  }
}
