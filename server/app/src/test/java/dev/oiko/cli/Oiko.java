package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command line in this process. */
final class Oiko {
  private Oiko() {}

  static Programs.Result run(Object... args) {
    return withInput("", args);
  }

  static Programs.Result withInput(String input, Object... args) {
    return asUser(Programs.ROOT.resolve("target/no-user"), input, args);
  }

  static Programs.Result asUser(Path userFolder, String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, userFolder);
    int status = Main.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Programs.Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
