package dev.oiko.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Git's configuration in a folder: the last value of each key, by the key in lower case. */
public record GitSettings(Map<String, String> values) {
  /** Without Git, there are none. */
  public static GitSettings at(Path folder) throws IOException {
    Optional<GitProgram> git = GitProgram.at(folder);
    return git.isPresent() ? read(git.get()) : new GitSettings(Map.of());
  }

  static GitSettings read(GitProgram git) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String entry : git.require("config", "-z", "--list").fields()) {
      String[] parts = entry.split("\n", 2);
      // Keys stay in the order of their last values, since some are other names for each other.
      values.remove(parts[0]);
      values.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return new GitSettings(values);
  }

  /** The last value of any of the keys. */
  public Optional<String> get(String... keys) {
    return values.keySet().stream()
        .filter(List.of(keys)::contains)
        .reduce((earlier, later) -> later)
        .map(values::get);
  }

  public boolean isOn(String key) {
    return get(key).filter(value -> value.matches("(?i)true|yes|on|[1-9]\\d*")).isPresent();
  }

  /** The user's own file of ignore rules, which need not exist. */
  public Path excludesFile(Path root) {
    String home = variable("HOME").orElse(System.getProperty("user.home"));
    String name =
        get("core.excludesfile")
            .orElse(variable("XDG_CONFIG_HOME").orElse(home + "/.config") + "/git/ignore");
    return root.resolve(name.startsWith("~/") ? home + name.substring(1) : name);
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
