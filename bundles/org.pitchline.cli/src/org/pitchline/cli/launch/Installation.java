package org.pitchline.cli.launch;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchline.cli.console.CommandException;

/**
 * Where Pitchline is installed, which may be read-only, and where the platform lets it write.
 *
 * @param cache for what can be made again
 * @param state for the workbench's settings and unsaved text, and for the log
 */
public record Installation(Platform platform, Path home, Path cache, Path state) {
  private static final String HOME = "pitchline.home";

  /** The operating systems that differ for us. */
  public enum Platform {
    LINUX,
    WINDOWS,
    MACOS;

    static Platform current() {
      String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
      if (name.startsWith("mac")) {
        return MACOS;
      }
      return name.startsWith("windows") ? WINDOWS : LINUX;
    }
  }

  /** The installation whose launcher started this process. */
  public static Installation current() throws CommandException {
    if (System.getProperty(HOME) == null) {
      throw new CommandException("The workbench must be started through the pitchline launcher.");
    }
    return ofThisUser();
  }

  /** The same, with the working folder for its home if no launcher has named one. */
  static Installation ofThisUser() {
    Path home = Path.of(System.getProperty(HOME, "")).toAbsolutePath().normalize();
    return of(Platform.current(), home, System.getenv());
  }

  /** Where the command line and the workbench write down their faults. */
  Path log() {
    return state.resolve("pitchline.log");
  }

  public static Installation of(Platform platform, Path home, Map<String, String> environment) {
    Path user = folder(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
    Path local = folder(environment, "LOCALAPPDATA").orElse(user.resolve("AppData/Local"));
    Path cache =
        switch (platform) {
          case LINUX ->
              folder(environment, "XDG_CACHE_HOME")
                  .orElse(user.resolve(".cache"))
                  .resolve("pitchline");
          case WINDOWS -> local.resolve("Pitchline/Cache");
          case MACOS -> user.resolve("Library/Caches/Pitchline");
        };
    Path state =
        switch (platform) {
          case LINUX ->
              folder(environment, "XDG_STATE_HOME")
                  .orElse(user.resolve(".local/state"))
                  .resolve("pitchline");
          case WINDOWS -> local.resolve("Pitchline/State");
          case MACOS -> user.resolve("Library/Application Support/Pitchline");
        };
    return new Installation(
        platform, home, folder(environment, "PITCHLINE_CACHE").orElse(cache), state);
  }

  /** As the XDG specification has it, an empty or relative value counts as none. */
  private static Optional<Path> folder(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
