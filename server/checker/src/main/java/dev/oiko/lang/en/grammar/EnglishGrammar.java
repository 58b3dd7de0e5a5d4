package dev.oiko.lang.en.grammar;

import dev.oiko.fst.map.FstMap;
import dev.oiko.grammar.Grammar;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.lang.en.context.ContextCheck;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.patterns.RuleBook;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The rules of English. {@link RuleBook} has their patterns, explanations and examples. */
public final class EnglishGrammar implements Grammar {
  private final RuleBook book = RuleBook.ENGLISH;
  private final WordTable lexicon;
  private final NGrams ngrams;
  private final Articles articles;
  private final Repeats repeats;
  private final Function<String, ByteBuffer> files;
  private final Map<Optional<Path>, SlowCheck> slowChecks = new ConcurrentHashMap<>();
  private final SplitCompounds compounds;

  /** Takes the content of each file by its name. */
  public EnglishGrammar(Function<String, ByteBuffer> files, WordTable lexicon, NGrams ngrams) {
    this.files = files;
    this.lexicon = lexicon;
    this.ngrams = ngrams;
    articles =
        new Articles(
            book.rule("a-an"),
            new Onsets(FstMap.of(files.apply("onsets.fst"), "onsets.fst"), lexicon),
            ngrams);
    repeats = new Repeats(book.rule("repeated-word"));
    compounds = new SplitCompounds(book.rule("split-compound"), lexicon, ngrams);
  }

  public static List<Rule> rules() {
    return RuleBook.ENGLISH.rules();
  }

  @Override
  public Optional<SlowCheck> slowCheck(Optional<Path> deepModel) {
    return Optional.of(
        slowChecks.computeIfAbsent(
            deepModel,
            folder ->
                new SparingIdioms(new ContextCheck(files, lexicon, ngrams, folder), lexicon)));
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens, boolean all) {
    return check(prose, tokens, all, id -> true);
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens, boolean all, Predicate<String> wanted) {
    boolean wantsRepeats = wanted.test("repeated-word");
    boolean wantsArticles = wanted.test("a-an");
    boolean wantsSpacing = all && wanted.test("punctuation-space");
    boolean wantsCompounds = all && wanted.test("split-compound");
    List<Mistake> found = new ArrayList<>();
    Spacing spacing = new Spacing(book.rule("punctuation-space"), prose, lexicon);
    for (Sentence sentence : SentenceSplitter.of(tokens, prose.isParagraph(), lexicon)) {
      List<Mistake> guesses = new ArrayList<>();
      for (int at = 1; at < sentence.end(); at++) {
        if (wantsRepeats) {
          repeats.check(prose, sentence, at, found);
        }
        if (wantsArticles) {
          articles.check(prose, sentence, at, found);
        }
        if (wantsSpacing) {
          spacing.check(sentence, at, guesses);
        }
        if (wantsCompounds) {
          compounds.check(sentence, at, guesses);
        }
      }
      found.addAll(book.patterns(all).check(sentence, wanted, lexicon, ngrams));
      found.addAll(guesses);
    }
    found.removeIf(
        mistake ->
            mistake.rule().id().equals("sentence-capital") && isSetOff(prose, mistake.start()));
    return found;
  }

  /** A word in markup is a name, and an indented paragraph goes on from a term or from code. */
  private static boolean isSetOff(Prose prose, int start) {
    char before = prose.sourceBefore(start);
    return start == 0 ? before != '\n' && before != '\r' : "*_>[".indexOf(before) >= 0;
  }
}
