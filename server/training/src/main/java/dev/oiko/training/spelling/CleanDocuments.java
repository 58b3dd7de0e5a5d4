package dev.oiko.training.spelling;

import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.markdown.Markdown;
import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Well-edited Markdown, in a folder for each project: places for typos. */
final class CleanDocuments {
  /** A place where a word stands. */
  record Site(Casing casing, Neighbours neighbours) {}

  private static final Markdown MARKDOWN = Markdown.markdown(FormatLookup.NONE);

  private final Map<String, List<Site>> sites = new TreeMap<>();

  CleanDocuments(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".md")) {
          findSites(Files.readString(file));
        }
      }
    }
  }

  private void findSites(String text) {
    ProseCollector collector = new ProseCollector(text);
    MARKDOWN.read(Markdown.Before.TEXT, collector);
    for (Prose prose : collector.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      for (int token = 0; token < tokens.size(); token++) {
        if (tokens.isWord(token)) {
          int start = tokens.start(token);
          for (String word : Apostrophes.straighten(tokens.text(token)).split("-", -1)) {
            int end = start + word.length();
            Site site = new Site(Casing.of(word), Neighbours.of(tokens, token, start, end));

            sites.computeIfAbsent(Casing.lower(word), unused -> new ArrayList<>()).add(site);
            start = end + 1;
          }
        }
      }
    }
  }

  /** The places of each word, by its lower-case form. */
  Map<String, List<Site>> sites() {
    return sites;
  }
}
