package org.pitchline.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.pitchline.cli.console.CommandException;
import org.pitchline.cli.launch.Installation.Platform;

/**
 * Gives Equinox a path that it can read for any folder. It puts paths into URLs and lists without
 * escaping them, so a folder such as {@code C#} or {@code 100%} is reached through links.
 */
final class PlainPaths {
  private static final String AWKWARD = "#%?!,;";
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  /** Makes what takes a folder's place, at a path that is kept for that folder. */
  private interface Substitute {
    Path makeAt(Path place) throws IOException;
  }

  private final Platform platform;
  private final List<Path> linkFolders;

  /** Keeps the links in the first of some folders whose own path is plain and that is private. */
  PlainPaths(Platform platform, List<Path> linkFolders) {
    this.platform = platform;
    this.linkFolders = linkFolders;
  }

  /** The cache is awkward too if the user's name is, and on Windows so is the temporary folder. */
  static PlainPaths of(Installation installation) {
    String ours = "pitchline-" + digest(System.getProperty("user.name"));
    Stream<Path> shared =
        Stream.concat(
                Stream.of(System.getProperty("java.io.tmpdir")),
                Stream.ofNullable(System.getenv("ProgramData")))
            .map(folder -> Path.of(folder, ours));
    return new PlainPaths(
        installation.platform(),
        Stream.concat(Stream.of(installation.cache().resolve("links")), shared).toList());
  }

  /** The folder itself, or a link to it that is the same at each start. */
  Path to(Path folder) throws CommandException {
    return plain(folder, place -> link(place, folder));
  }

  /**
   * The folder itself, or a real one that has links to some of its subfolders. Equinox follows a
   * link that it is given as one of its locations, but none below that.
   */
  Path standIn(Path folder, List<Path> subfolders) throws CommandException {
    return plain(
        folder,
        place -> {
          Path standIn = Files.createDirectories(Path.of(place + ".d"));
          for (Path subfolder : subfolders) {
            Path link = standIn.resolve(subfolder);
            Files.createDirectories(link.getParent());
            link(link, Files.createDirectories(folder.resolve(subfolder)));
          }
          return standIn;
        });
  }

  private Path plain(Path folder, Substitute substitute) throws CommandException {
    if (isPlain(folder)) {
      return folder;
    }
    IOException failure = null;
    for (Path links : linkFolders.stream().filter(PlainPaths::isPlain).toList()) {
      try {
        return substitute.makeAt(privateFolder(links).resolve(digest(folder.toString())));
      } catch (IOException e) {
        failure = e;
      }
    }
    throw new CommandException(
        "The workbench cannot use "
            + folder
            + ", and no link to it could be made. Choose a folder whose path has only letters of the system's language, and none of "
            + AWKWARD,
        failure);
  }

  private static boolean isPlain(Path folder) {
    String path;
    try {
      path = folder + folder.toFile().getCanonicalPath();
    } catch (IOException unreadable) {
      return false;
    }
    return path.chars().noneMatch(character -> AWKWARD.indexOf(character) >= 0)
        && WindowsArguments.systemCharset().newEncoder().canEncode(path);
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
  }

  /** Whoever could write to the folder could choose the code that the workbench runs. */
  private Path privateFolder(Path folder) throws IOException {
    Files.createDirectories(folder.getParent());
    if (platform == Platform.WINDOWS) {
      Files.createDirectories(folder);
    } else if (Files.notExists(folder, NOFOLLOW_LINKS)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    } else if (!Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS)
        .permissions()
        .equals(OWNER_ONLY)) {
      throw new IOException(folder + " is open to other users");
    }
    Path probe = Files.createTempFile(folder, null, null);
    boolean ours = Files.getOwner(probe).equals(Files.getOwner(folder, NOFOLLOW_LINKS));
    Files.delete(probe);
    if (!ours) {
      throw new IOException(folder + " belongs to another user");
    }
    return folder;
  }

  private Path link(Path link, Path target) throws IOException {
    try {
      if (platform == Platform.WINDOWS) {
        junction(link, target);
      } else {
        Files.createSymbolicLink(link, target);
      }
    } catch (FileAlreadyExistsException madeByAnEarlierStart) {
      // It is checked like a new one.
    }
    if (!Files.isSameFile(link, target)) {
      throw new IOException(link + " leads elsewhere");
    }
    return link;
  }

  /** Windows lets any user make a junction, but not a symbolic link. */
  private static void junction(Path link, Path target) throws IOException {
    var mklink = new ProcessBuilder("cmd", "/c", "mklink", "/J", "\"%LINK%\"", "\"%TARGET%\"");
    mklink.environment().put("LINK", link.toString());
    mklink.environment().put("TARGET", target.toString());
    mklink.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    mklink.start().onExit().join();
  }
}
