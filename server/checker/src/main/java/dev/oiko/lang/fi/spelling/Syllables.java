package dev.oiko.lang.fi.spelling;

import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.WordAnalysis;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Where a word may be broken at the end of a line, which is where a soft hyphen may stand. */
final class Syllables {
  private static final List<String> HIATUSES =
      List.of("ae ao ea eo ia io oa oe ua ue ye eä eö iä iö yä äe öe".split(" ", -1));
  private static final List<String> SINGLE_SOUNDS = List.of("shtsh", "štš", "tsh", "tš", "zh");

  private final String part;

  /** The positions before which a syllable starts. */
  private final BitSet starts = new BitSet();

  private Syllables(String part) {
    this.part = part;
  }

  /** The positions in a lower-case word before which any of its analyses allows a break. */
  static BitSet breaks(String word, List<WordAnalysis> readings) {
    BitSet breaks = new BitSet();
    boolean hasSimple = readings.stream().anyMatch(reading -> !reading.pattern().isCompound());
    for (WordAnalysis reading : readings) {
      if (!hasSimple || !reading.pattern().isCompound()) {
        addBreaks(word, reading.pattern()::startsPart, reading.pattern()::isAbbreviation, breaks);
      }
    }
    if (readings.isEmpty()) {
      addBreaks(
          word,
          position -> position > 1 && word.charAt(position - 1) == '-',
          position -> false,
          breaks);
    }
    return breaks;
  }

  private static void addBreaks(
      String word, IntPredicate startsPart, IntPredicate isAbbreviation, BitSet breaks) {
    for (int start = 0, end = 1; end <= word.length(); end++) {
      if (end == word.length() || startsPart.test(end)) {
        boolean hyphenated = end < word.length() && word.charAt(end - 1) == '-';
        String part = word.substring(start, hyphenated ? end - 1 : end);
        if (part.length() >= 3 && !isAbbreviation.test(start)) {
          int offset = start;
          new Syllables(part).find().stream().forEach(position -> breaks.set(offset + position));
        }
        if (!hyphenated) {
          breaks.set(end);
        }
        start = end;
      }
    }
  }

  private BitSet find() {
    int first = 0;
    while (first < part.length() && Letters.isConsonant(part.charAt(first))) {
      first++;
    }
    for (int at = Math.max(first, 1); at + 1 < part.length(); at++) {
      starts.set(
          at,
          Letters.isConsonant(part.charAt(at))
              && isVowel(at + 1)
              && "/.:&%'".indexOf(part.charAt(at - 1)) < 0);
    }
    for (int at = 1; at + 1 < part.length(); at++) {
      if (isVowel(at) && part.charAt(at) == part.charAt(at + 1)) {
        if (isVowel(at - 1)) {
          breakIfSound(at);
        }
        breakIfSound(at + 2);
      }
    }
    for (int at = 1; at < part.length(); at++) {
      starts.set(at, starts.get(at) || HIATUSES.contains(part.substring(at - 1, at + 1)));
    }
    keepSoundsWhole();
    for (int at = 2; at < part.length(); at++) {
      if ((part.startsWith("ie", at - 2) || part.startsWith("ai", at - 2))
          && !starts.get(at - 1)
          && isVowel(at)) {
        breakIfSound(at);
      }
    }
    return starts;
  }

  private void keepSoundsWhole() {
    for (int at = 1; at < part.length(); at++) {
      for (String sound : SINGLE_SOUNDS) {
        int end = at + sound.length();
        if (part.startsWith(sound, at)
            && end < part.length()
            && !starts.get(at + 1, end + 1).isEmpty()) {
          starts.clear(at + 1, end + 1);
          starts.set(at);
        }
      }
    }
  }

  /** A break is sound if it leaves a real syllable on each side. */
  private void breakIfSound(int at) {
    if (at + 2 > part.length()) {
      return;
    }
    int previous = at - 1;
    while (previous > 0 && !startsSyllable(previous)) {
      previous--;
    }
    int next = at + 1;
    while (next < part.length() && !startsSyllable(next) && part.charAt(next) != '.') {
      next++;
    }
    if (IntStream.range(previous + 1, at).anyMatch(this::isVowel)
        && IntStream.range(at, next).anyMatch(this::isVowel)) {
      starts.set(at);
    }
  }

  private boolean startsSyllable(int at) {
    return starts.get(at) || (part.charAt(at) == '\'' && isVowel(at + 1));
  }

  private boolean isVowel(int at) {
    return at < part.length() && Letters.isVowel(part.charAt(at));
  }
}
