package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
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

  /** The rule and the text of each finding in standard input. */
  static List<String> findings(String text, Object... options) {
    Programs.Result result =
        withInput(
            text,
            Stream.concat(Stream.of("check", "--format", "json", "-"), Stream.of(options))
                .toArray());
    assertEquals("", result.err());
    return brief(result.out());
  }

  static List<String> brief(String jsonLines) {
    return jsonLines
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(finding -> finding.get("rule").getAsString() + " " + finding.get("text").getAsString())
        .toList();
  }
}
