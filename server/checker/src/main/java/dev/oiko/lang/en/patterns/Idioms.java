package dev.oiko.lang.en.patterns;

import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.text.Resources;
import java.util.List;

/** Right phrases that statistics take for mistakes, such as "the key to ensuring". */
public final class Idioms {
  public static final Idioms ENGLISH = new Idioms();

  private final List<TokenPattern> patterns =
      Resources.rows(Idioms.class, "idioms.txt").stream()
          .filter(line -> !line.startsWith(" "))
          .map(line -> new TokenPattern(line, RuleBook.ENGLISH::choice))
          .toList();

  private Idioms() {}

  /** Whether the marked part of an idiom holds a range of the sentence's prose. */
  public boolean cover(Sentence sentence, int startOffset, int endOffset) {
    for (int at = 1; at < sentence.end(); at++) {
      for (TokenPattern pattern : patterns) {
        TokenPattern.Range range = pattern.matchAround(sentence, at);
        if (range != null
            && sentence.startOffset(range.from()) <= startOffset
            && endOffset <= sentence.endOffset(range.to() - 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
