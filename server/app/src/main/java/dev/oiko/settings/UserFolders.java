package dev.oiko.settings;

import java.nio.file.Path;
import java.util.Optional;

/** Where a user's own files are, on each platform. */
public final class UserFolders {
  private UserFolders() {}

  /** The home folder. Java itself does not heed {@code HOME}. */
  public static Path home() {
    return variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  /** The folder in which programs keep their settings, each in a folder of its own. */
  public static Path configuration() {
    return ofPlatform("XDG_CONFIG_HOME", "APPDATA", ".config");
  }

  /** The folder in which programs keep large files that are no cache. */
  public static Path data() {
    return ofPlatform("XDG_DATA_HOME", "LOCALAPPDATA", ".local/share");
  }

  private static Path ofPlatform(String xdgVariable, String windowsVariable, String inHome) {
    String system = System.getProperty("os.name");
    return variable(xdgVariable)
        .or(() -> system.startsWith("Windows") ? variable(windowsVariable) : Optional.empty())
        .orElseGet(
            () ->
                home().resolve(system.startsWith("Mac") ? "Library/Application Support" : inHome));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
  }
}
