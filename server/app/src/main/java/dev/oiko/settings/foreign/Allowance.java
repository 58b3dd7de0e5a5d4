package dev.oiko.settings.foreign;

import dev.oiko.finding.Finding;
import dev.oiko.text.Casing;
import dev.oiko.text.LineIndex;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** One thing that another checker's settings let pass, apart from the words of its lists. */
interface Allowance {
  /**
   * A text and its findings.
   *
   * @param isWord whether the dictionary or a word list has a word
   * @param dictionaries the words of each dictionary that cspell's settings define, by its name
   */
  record Subject(
      String text,
      List<Finding> findings,
      Predicate<String> isWord,
      Map<String, Supplier<List<String>>> dictionaries) {}

  /** The test of whether it excuses one of the subject's findings. */
  Predicate<Finding> in(Subject subject);

  /** Whatever an expression matches in the file. */
  static Allowance ofText(ForeignPattern pattern) {
    return subject -> within(pattern.cover(subject.text));
  }

  /** Whatever none of the expressions matches. */
  static Allowance ofAllBut(List<ForeignPattern> patterns) {
    return subject -> {
      BitSet outside = new BitSet();
      patterns.forEach(pattern -> outside.or(pattern.cover(subject.text)));
      outside.flip(0, subject.text.length());
      return within(outside);
    };
  }

  /** A word is excused if any of it is in the set, and any other finding if all of it is. */
  static Predicate<Finding> within(BitSet characters) {
    return finding -> {
      int inside = characters.get(finding.start(), finding.end()).cardinality();
      return inside > 0 && (finding.isAboutAWord() || inside == finding.end() - finding.start());
    };
  }

  /** Words that have a match in them. */
  static Allowance ofWords(ForeignPattern pattern) {
    return subject -> matching(pattern, subject, Finding::text);
  }

  /** The words in identifiers that have a match in them. */
  static Allowance ofIdentifiers(ForeignPattern pattern) {
    return subject ->
        matching(pattern, subject, finding -> identifierAround(finding, subject.text));
  }

  private static Predicate<Finding> matching(
      ForeignPattern pattern, Subject subject, Function<Finding, String> word) {
    Set<String> matched = Set.copyOf(pattern.select(subject.findings.stream().map(word).toList()));
    return finding -> finding.isAboutAWord() && matched.contains(word.apply(finding));
  }

  private static String identifierAround(Finding finding, String text) {
    int reach = 200;
    int start = finding.start();
    int end = finding.end();
    while (start > Math.max(0, finding.start() - reach)
        && Character.isUnicodeIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < Math.min(text.length(), finding.end() + reach)
        && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** All that is on any of the lines, which are given without white space at their ends. */
  static Allowance ofLines(Set<String> excused) {
    return subject -> {
      LineIndex lines = LineIndex.of(subject.text);
      return finding -> {
        int line = lines.lineOf(finding.start());
        return excused.contains(
            subject.text.substring(lines.lineStart(line), lines.lineEnd(line)).stripTrailing());
      };
    };
  }

  static Allowance ofWordsShorterThan(int length) {
    return subject -> finding -> finding.isAboutAWord() && finding.text().length() < length;
  }

  /** Words that are made of others, each of three letters or more. */
  static Allowance ofCompounds() {
    return subject ->
        finding -> {
          String word = Casing.lower(finding.text());
          BitSet joints = new BitSet();
          joints.set(0, finding.isAboutAWord());
          for (int start = joints.nextSetBit(0); start >= 0; start = joints.nextSetBit(start + 1)) {
            for (int end = start + 3; end <= word.length() - (start == 0 ? 1 : 0); end++) {
              joints.set(end, joints.get(end) || subject.isWord.test(word.substring(start, end)));
            }
          }
          return joints.get(word.length());
        };
  }
}
