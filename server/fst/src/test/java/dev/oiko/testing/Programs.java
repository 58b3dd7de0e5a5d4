package dev.oiko.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs outside programs for tests. */
public final class Programs {
  /** The root of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("oiko.root", "."));

  public record Result(int status, String out, String err) {}

  private Programs() {}

  /** Every copy of the program on the path, in its order. */
  public static List<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .toList();
  }

  /** Skips the test if the program is missing; under CI=true, fails it. */
  public static void require(String program, String packageName) {
    need(!onPath(program).isEmpty(), program, packageName);
  }

  /** Skips the test if the file is missing; under CI=true, fails it. */
  public static Path requireFile(String file, String packageName) {
    need(Files.exists(Path.of(file)), file, packageName);
    return Path.of(file);
  }

  /** Skips the test if something is missing; under CI=true, fails it. */
  public static void need(boolean found, String what, String packageName) {
    need(found, what + " is missing; install the package " + packageName);
  }

  /** Skips the test for the reason, unless what it needs was found; under CI=true, fails it. */
  public static void need(boolean found, String reason) {
    assertTrue(found || !"true".equals(System.getenv("CI")), reason);
    assumeTrue(found, reason);
  }

  /** The output of a command that must succeed. */
  public static String output(String input, Object... command) throws Exception {
    Result result = run(command(command), input);
    assertEquals(0, result.status(), result.out() + result.err());
    return result.out();
  }

  public static ProcessBuilder command(Object... words) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(String::valueOf).toList());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("XDG_CONFIG_HOME", ROOT.resolve("target/no-user").toString());
    builder.environment().put("XDG_CACHE_HOME", ROOT.resolve("target/cache").toString());
    return builder;
  }

  public static Result run(ProcessBuilder command, String input) throws Exception {
    Path in = Files.writeString(Files.createTempFile("oiko", ".in"), input);
    Path out = Files.createTempFile("oiko", ".out");
    Path err = Files.createTempFile("oiko", ".err");
    command.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = command.start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), command.command() + " did not end");
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      for (Path file : List.of(in, out, err)) {
        Files.delete(file);
      }
    }
  }
}
