package dev.oiko.cli;

import dev.oiko.check.Languages;
import dev.oiko.lang.DictionaryMaker;
import dev.oiko.text.Apostrophes;
import dev.oiko.workspace.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dict", description = "Makes dictionaries.")
final class DictCommand {
  /** A word, and perhaps its count after white space. */
  private static final Pattern ENTRY = Pattern.compile("(\\S++)(?:\\s++(\\S++))?");

  private final Terminal terminal;

  DictCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      description = "Builds a dictionary from a list with a word, and perhaps its count, a line.")
  void build(
      @Option(
              names = "--lang",
              paramLabel = "TAG",
              required = true,
              description = "The tag to give it.")
          String tag,
      @Option(
              names = "-o",
              paramLabel = "DIR",
              required = true,
              description = "The folder to put it in.")
          Path root,
      @Parameters(paramLabel = "WORDS", arity = "0..1") @Nullable Path file)
      throws IOException {
    Input input = Input.of(file, terminal);
    Map<String, Long> counts = new HashMap<>();
    input.forEachLine(line -> read(line.strip(), counts));
    if (counts.isEmpty()) {
      throw new IOException(input.name() + ": there are no words");
    } else if (Languages.isBuiltIn(tag)) {
      throw new IOException("'" + tag + "' is built in; choose another tag, such as en-x-team");
    }
    try {
      for (Map.Entry<Path, byte[]> made : DictionaryMaker.files(tag, counts).entrySet()) {
        Path target = root.resolve(made.getKey());
        Files.createDirectories(target.getParent());
        AtomicFiles.write(target, made.getValue());
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    terminal
        .err()
        .printf("%d words; use them with: --dictionaries %s --lang %s%n", counts.size(), root, tag);
  }

  private static void read(String line, Map<String, Long> counts) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    Matcher entry =
        ENTRY.matcher(Apostrophes.straighten(Normalizer.normalize(line, Normalizer.Form.NFC)));
    if (!entry.matches()) {
      throw new IllegalArgumentException(
          "expected a word and perhaps a count, found '" + line + "'");
    }
    long count = entry.group(2) == null ? 1 : Input.number(entry.group(2));
    if (count < 0) {
      throw new IllegalArgumentException("a count cannot be negative");
    } else if (line.contains("@") || line.contains("[")) {
      throw new IllegalArgumentException("a word cannot hold '@' or '[', found '" + line + "'");
    }
    counts.merge(entry.group(1), count, Math::max);
  }
}
