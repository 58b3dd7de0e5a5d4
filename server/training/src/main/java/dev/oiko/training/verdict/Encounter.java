package dev.oiko.training.verdict;

import dev.oiko.check.Checker;
import dev.oiko.check.Document;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.pending.UnknownWord;
import dev.oiko.finding.Severity;
import dev.oiko.lang.en.verdict.Stage;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.markup.Format;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Usage;
import java.util.List;

/**
 * One occurrence of a word that the verdict has a say on. It has not been searched for yet.
 *
 * @param place the file and the text around it, for whoever labels it
 */
record Encounter(UnknownWord unknown, TypoOdds odds, String place) {
  private static final int CONTEXT = 45;

  static List<Encounter> allIn(String path, String text, Format<?> format, Checker checker) {
    Document document = new Document(format, checker, Severity.WARNING);
    document.update(text, Unchanged.NOTHING);
    return document.unknownWords().stream()
        .filter(word -> word.pending() instanceof TypoOdds)
        .map(
            word ->
                new Encounter(word, (TypoOdds) word.pending(), path + ": " + around(word, text)))
        .toList();
  }

  private static String around(UnknownWord word, String text) {
    return text.substring(
        Math.max(0, word.start() - CONTEXT),
        Math.min(text.length(), word.start() + word.text().length() + CONTEXT));
  }

  String word() {
    return Labels.plain(unknown.text());
  }

  /** What is known without a search. */
  Features<TypoFeature> ownFeatures() {
    return odds.evidence(Stage.SCREEN, usage(Stage.SCREEN));
  }

  double[] evidence(Stage stage) {
    return odds.evidence(stage, usage(stage)).toArray();
  }

  String firstSuggestion() {
    return Labels.plain(odds.fix(Stage.FIX, usage(Stage.SCREEN)));
  }

  private Usage usage(Stage stage) {
    return unknown
        .usage()
        .apply(stage == Stage.SCREEN ? "" : odds.fix(Stage.TYPO, usage(Stage.SCREEN)));
  }
}
