package dev.oiko.training.spelling;

import dev.oiko.check.Checker;
import dev.oiko.grammar.Grammar;
import dev.oiko.lang.Language;
import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.registry.Languages;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.markdown.Markdown;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.Position;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Well-edited Markdown, in a folder for each project: places for typos, and words that are none.
 */
final class CleanDocuments {
  /** A place where a word stands. */
  record Site(Casing casing, Position position, Neighbours neighbours) {}

  /** One occurrence of a word that the speller has to judge. */
  record Unknown(String word, PendingVerdict suspicion, PendingVerdict.Usage usage) {}

  private static final Markdown MARKDOWN = Markdown.markdown(FormatLookup.NONE);

  /** The documents of each project. */
  private final SortedMap<String, List<String>> projects = new TreeMap<>();

  private final Map<String, List<Site>> sites = new TreeMap<>();
  private int wordCount;

  CleanDocuments(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        Path relative = root.relativize(file);
        if (relative.getNameCount() > 1 && file.toString().endsWith(".md")) {
          String text = Files.readString(file);
          projects
              .computeIfAbsent(relative.getName(0).toString(), unused -> new ArrayList<>())
              .add(text);
          findSites(text);
        }
      }
    }
  }

  private void findSites(String text) {
    ProseCollector collector = new ProseCollector(text);
    MARKDOWN.read(false, collector);
    for (Prose prose : collector.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      for (int token = 0; token < tokens.size(); token++) {
        if (tokens.isWord(token)) {
          int start = tokens.start(token);
          for (String word : Apostrophes.straighten(tokens.text(token)).split("-", -1)) {
            int end = start + word.length();
            Site site =
                new Site(
                    Casing.of(word),
                    Position.of(prose.text(), start, end),
                    Neighbours.of(tokens, token, start, end));
            sites.computeIfAbsent(Casing.lower(word), unused -> new ArrayList<>()).add(site);
            start = end + 1;
            wordCount++;
          }
        }
      }
    }
  }

  List<List<String>> projects() {
    return List.copyOf(projects.values());
  }

  /** The places of each word, by its lower-case form. */
  Map<String, List<Site>> sites() {
    return sites;
  }

  int wordCount() {
    return wordCount;
  }

  /** Checks a document, and notes each word that the speller is asked to judge. */
  static List<Unknown> unknownWords(String text, EnglishSpeller speller) {
    List<Unknown> unknown = new ArrayList<>();
    Speller noting =
        new Speller() {
          @Override
          public boolean accepts(String word) {
            return speller.accepts(word) && !speller.isDoubtful(word);
          }

          @Override
          public PendingVerdict judge(String word, Position position) {
            return usage -> {
              unknown.add(new Unknown(word, speller.judge(word, position), usage));
              return PendingVerdict.Verdict.FINE;
            };
          }

          @Override
          public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
            return List.of();
          }
        };
    new Checker(
            new Language("en", noting, Autocorrect.none(), Grammar.NONE), new Languages(List.of()))
        .check(text, MARKDOWN);
    return unknown;
  }
}
