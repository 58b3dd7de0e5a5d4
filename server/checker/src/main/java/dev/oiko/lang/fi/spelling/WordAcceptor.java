package dev.oiko.lang.fi.spelling;

import dev.oiko.lang.fi.morphology.CaseFit;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.Morphology;
import dev.oiko.lang.fi.morphology.WordAnalysis;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Decides whether a word is right, exactly as libvoikko does. It is thread-safe. */
public final class WordAcceptor {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "[^/]*+//(?=..)[^.]*+\\..+|[^@]*+@(?=...)[^.]++\\..+|www\\.(?=...)[^.]++\\..*",
          Pattern.DOTALL);

  private final Morphology morphology;

  public WordAcceptor(Morphology morphology) {
    this.morphology = morphology;
  }

  boolean accepts(String written) {
    if (written.isEmpty() || written.length() > Morphology.MAX_WORD_LENGTH) {
      return written.isEmpty();
    }
    String word = Letters.normalize(written);
    if (word.indexOf('.') >= 0 && ADDRESS.matcher(word).matches()) {
      return true;
    } else if (Letters.hasUpper(word, 0) && !Letters.hasLower(word)) {
      return grade(Letters.lower(word)) != CaseFit.NONE;
    }
    CaseFit grade = grade(Letters.lowerFirst(word));
    return grade == CaseFit.EXACT || (grade == CaseFit.CAPITAL && Letters.isUpper(word.charAt(0)));
  }

  public CaseFit grade(String word) {
    String plain = Letters.withoutSoftHyphens(word);
    CaseFit grade = gradeWithHyphens(plain);
    return grade == CaseFit.NONE
            || plain.length() == word.length()
            || softHyphensAreAtBreaks(word, plain)
        ? grade
        : CaseFit.NONE;
  }

  private boolean softHyphensAreAtBreaks(String word, String plain) {
    BitSet breaks = Syllables.breaks(Letters.lower(plain), morphology.analyze(plain));
    breaks.clear(0);
    breaks.clear(plain.length());
    for (int index = 0, position = 0; index < word.length(); index++) {
      if (word.charAt(index) != Letters.SOFT_HYPHEN) {
        position++;
      } else if (!breaks.get(position)) {
        return false;
      } else {
        breaks.clear(position);
      }
    }
    return true;
  }

  /** A hyphen that is not needed is still allowed where it helps the reader. */
  private CaseFit gradeWithHyphens(String word) {
    CaseFit plain = morphology.grade(word);
    int first = word.indexOf('-', 1);
    if (plain == CaseFit.EXACT || word.length() < 4 || first < 0 || first == word.length() - 1) {
      return plain;
    }
    String joined = word.substring(0, first) + word.substring(first + 1);
    if (echoes(Letters.lower(word), first) && morphology.grade(joined).isBetterThan(plain)) {
      return morphology.grade(joined);
    }
    int last = word.lastIndexOf('-', word.length() - 2);
    if (morphology.analyze(word.substring(last + 1)).stream()
        .anyMatch(WordAcceptor::mayFollowAnyWord)) {
      CaseFit front = gradeWithHyphens(word.substring(0, last));
      if (front != CaseFit.NONE) {
        return front;
      }
    }
    // "syy-silta" and "syys-ilta" tell apart the two readings of "syysilta".
    CaseFit best = plain;
    boolean ambiguous = false;
    for (WordAnalysis reading : morphology.analyze(joined)) {
      ambiguous |= !reading.pattern().startsPart(first);
      best = reading.pattern().startsPart(first) ? best.or(reading.pattern().fit(joined)) : best;
    }
    return ambiguous ? best : plain;
  }

  /** As in "pop-opisto". */
  private static boolean echoes(String word, int hyphen) {
    return hyphen >= 2
        && Letters.isVowel(word.charAt(hyphen - 2))
        && Letters.isConsonant(word.charAt(hyphen - 1))
        && word.regionMatches(hyphen - 2, word, hyphen + 1, 2);
  }

  /** As in "ja-sana". */
  private static boolean mayFollowAnyWord(WordAnalysis reading) {
    return reading.output().has("Ivj") && !reading.output().raw().startsWith("-");
  }
}
