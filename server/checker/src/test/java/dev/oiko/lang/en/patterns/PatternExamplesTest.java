package dev.oiko.lang.en.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.grammar.Rule;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Tokenizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Tries each pattern alone, so that no other can cover for one that never matches. */
class PatternExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("    wrong (.*)\\{(.*)>(.*)}(.*)");
  private static final BundledFiles FILES = BundledFiles.open("en");
  private static final WordTable WORDS = new WordTable(FILES::bytes);
  private static final NGrams FIT = new NGrams(FILES::bytes, WORDS);

  @TestFactory
  List<DynamicTest> eachPatternFindsTheExampleBelowItAndPassesItsCorrection() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Rule rule : RuleBook.ENGLISH.rules()) {
      List<String> lines = RuleBook.ENGLISH.linesOf(rule);
      Iterator<RulePattern> patterns = RuleBook.ENGLISH.patternsOf(rule).iterator();
      for (int index = 0; index < lines.size(); index++) {
        String line = lines.get(index);
        if (line.startsWith("  match ")) {
          RulePattern pattern = patterns.next();
          String below = index + 1 < lines.size() ? lines.get(index + 1) : "";
          tests.add(DynamicTest.dynamicTest(rule.id() + line, () -> check(pattern, below)));
        }
      }
    }
    return tests;
  }

  private static void check(RulePattern pattern, String line) {
    Matcher example = EXAMPLE.matcher(line);
    assertTrue(example.matches(), "the pattern has no example below it");
    String wrong = example.group(1) + example.group(2) + example.group(4);
    String right = example.group(1) + example.group(3) + example.group(4);
    assertEquals(List.of(right), corrections(pattern, wrong), line);
    assertEquals(List.of(), corrections(pattern, right), line);
  }

  /** The text as each of the pattern's matches would have it. */
  private static List<String> corrections(RulePattern pattern, String text) {
    PatternIndex alone = new PatternIndex(List.of(pattern));
    return SentenceSplitter.of(Tokenizer.tokenize(text), true, WORDS).stream()
        .flatMap(sentence -> alone.check(sentence, id -> true, WORDS, FIT).stream())
        .map(
            mistake ->
                text.substring(0, mistake.start())
                    + mistake.fixes().get(0)
                    + text.substring(mistake.end()))
        .toList();
  }
}
