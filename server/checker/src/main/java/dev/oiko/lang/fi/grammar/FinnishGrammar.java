package dev.oiko.lang.fi.grammar;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Grammar;
import dev.oiko.grammar.Mistake;
import dev.oiko.lang.fi.morphology.CaseFit;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.Morphology;
import dev.oiko.lang.fi.spelling.WordAcceptor;
import dev.oiko.text.Memo;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** libvoikko's grammar checks. Only paragraphs are held to those that are about whole sentences. */
public final class FinnishGrammar implements Grammar {
  /** A longer sentence is not one, but a list or data. */
  private static final int MAX_SENTENCE_TOKENS = 500;

  private final Memo<Set<GrammaticalTrait>> traits;
  private final Memo<Boolean> abbreviations;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<Lookup> lookups;

  /** Takes the dictionary's {@code autocorr.vfst}. */
  public FinnishGrammar(Morphology morphology, WordAcceptor verdicts, Transducer expressions) {
    this.traits = new Memo<>(50_000, word -> GrammaticalTrait.of(word, morphology.analyze(word)));
    this.abbreviations = new Memo<>(10_000, word -> verdicts.grade(word) != CaseFit.NONE);
    this.lookups = ThreadLocal.withInitial(() -> new Lookup(expressions));
  }

  @Override
  public boolean rulesAreIndependent() {
    return true;
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens unused, boolean all) {
    List<VoikkoToken> tokens = VoikkoTokenizer.read(prose.text());
    List<List<VoikkoToken>> sentences = SentenceEnds.split(tokens, abbreviations::get);
    // A lone string without spaces is an address or a name.
    boolean lone =
        sentences.size() == 1
            && tokens.stream().noneMatch(VoikkoToken::isSpace)
            && (tokens.size() > 2 || !tokens.get(0).isWord());
    if (lone || sentences.stream().anyMatch(sentence -> sentence.size() > MAX_SENTENCE_TOKENS)) {
      return List.of();
    }
    List<Mistake> found = new ArrayList<>();
    for (List<VoikkoToken> sentence : sentences) {
      findExpressions(prose.text(), sentence, found);
      new SentenceChecks(prose, sentence, this::traitsOf, found).run();
    }
    new CapitalChecks(prose, this::traitsOf, found).check(sentences);
    VoikkoToken last = tokens.get(tokens.size() - 1);
    if (prose.isParagraph()
        && last.kind() != VoikkoToken.Kind.PUNCTUATION
        && last.text().indexOf(Prose.OPAQUE) < 0) {
      found.add(FinnishRule.FINAL_PUNCTUATION.at(last, last));
    }
    return found;
  }

  private Set<GrammaticalTrait> traitsOf(VoikkoToken token) {
    return token.isWord() ? traits.get(token.text()) : Set.of();
  }

  private void findExpressions(String text, List<VoikkoToken> sentence, List<Mistake> found) {
    Lookup lookup = lookups.get();
    int end = sentence.get(sentence.size() - 1).end();
    for (int index = 0; index < sentence.size(); index++) {
      int start = sentence.get(index).start();
      boolean capital = index == 0 && Letters.isUpper(text.charAt(start));
      if (capital) {
        lookup.prepare(Letters.lowerFirst(text.substring(start, end)));
      } else {
        lookup.prepare(text, start, end);
      }
      if (sentence.get(index).isWord() && lookup.nextPrefix()) {
        int matchEnd = start + lookup.matchedLength();
        if (sentence.stream().anyMatch(token -> token.end() == matchEnd)) {
          String fix = capital ? Letters.upperFirst(lookup.output()) : lookup.output();
          String message = "“" + text.substring(start, matchEnd) + "” should be “" + fix + "”.";
          found.add(
              new Mistake(FinnishRule.FIXED_EXPRESSION.rule(), start, matchEnd, message, fix));
        }
      }
    }
  }
}
