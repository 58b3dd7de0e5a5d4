package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample has its findings beside it. {@code -Doiko.update} rewrites them, for review. */
class CorpusTest {
  private static final String SUFFIX = ".expected";

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Programs.ROOT.resolve("src-test-corpus"))) {
      return files.filter(file -> !file.toString().endsWith(SUFFIX)).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheExpectedFindings(Path sample) throws IOException {
    Programs.Result result =
        Oiko.run("check", "--format", "json", "--min-severity", "hint", sample);
    assertEquals("", result.err());
    String found = result.out().lines().map(CorpusTest::brief).collect(Collectors.joining());
    Path expected = Path.of(sample + SUFFIX);
    if (Boolean.getBoolean("oiko.update")) {
      Files.writeString(expected, found);
    }
    assertEquals(Files.readString(expected), found);
  }

  private static String brief(String line) {
    JsonObject finding = JsonParser.parseString(line).getAsJsonObject();
    boolean isWarning = finding.get("severity").getAsString().equals("warning");
    return "%s:%s %s %s%s\n"
        .formatted(
            finding.get("line"),
            finding.get("column"),
            finding.get("rule").getAsString(),
            finding.get("text"),
            isWarning ? " -> " + finding.getAsJsonArray("suggestions").get(0) : "");
  }
}
