package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs scripts in which {@code oiko} is a process of its own, and Git has no user's settings. */
record Shell(Path home) {
  private static final String GIT_SETTINGS =
      """
      [user]
      name = test
      email = test@example.com
      [init]
      defaultBranch = main
      [protocol "file"]
      allow = always
      """;

  /** The script starts in an empty folder, and ends at the first command that fails. */
  Programs.Result run(String script) throws Exception {
    Path bin = Files.createDirectories(home.resolve("bin"));
    Files.writeString(
        bin.resolve("oiko"),
        "#!/bin/sh\nexec \"$JAVA\" $OIKO_JAVA_OPTS -XX:TieredStopAtLevel=1 -XX:+UseSerialGC dev.oiko.cli.Main \"$@\"\n");
    assertTrue(bin.resolve("oiko").toFile().setExecutable(true));
    Files.writeString(home.resolve(".gitconfig"), GIT_SETTINGS);
    ProcessBuilder command =
        Programs.command("sh", "-ec", script)
            .directory(Files.createDirectories(home.resolve("work")).toFile());
    command
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("GIT") || name.equals("XDG_CONFIG_HOME"));
    command
        .environment()
        .putAll(
            Map.of(
                "HOME", home.toString(),
                "GIT_CONFIG_NOSYSTEM", "1",
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "CLASSPATH", System.getProperty("java.class.path"),
                "PATH", bin + File.pathSeparator + System.getenv("PATH")));
    return Programs.run(command, "");
  }
}
