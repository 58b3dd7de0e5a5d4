package dev.oiko.lang.fi.morphology;

import dev.oiko.lang.fi.morphology.TransducerOutput.OutputTag;
import java.util.BitSet;
import java.util.List;

/**
 * The case that an analysis wants, as a mark for each character: {@code i} for upper and {@code p}
 * for lower, or in abbreviations and numbers {@code j} and {@code q}.
 */
public final class CasePattern {
  private static final char UNMARKED = 0;

  private final TransducerOutput output;
  private final char[] marks;
  private final BitSet partStarts = new BitSet();

  CasePattern(TransducerOutput output) {
    this.output = output;
    this.marks = new char[output.surface().length()];
    markRuns();
    int placeHyphen = hyphenAfterPlaceOpener();
    lowerDerivedWords(placeHyphen < 0 ? output.raw().length() : placeHyphen);
    if (placeHyphen >= 0
        && (output.raw().indexOf("[Lep]", placeHyphen) >= 0
            || placeHyphen == output.raw().length() - 1)) {
      raiseFirstLetter();
    }
  }

  /** A run ends at a boundary, a hyphen or a colon. */
  private void markRuns() {
    List<OutputTag> tags = output.tags();
    String surface = output.surface();
    int next = 0;
    int runStart = 0;
    boolean abbreviation = false;

    for (int position = 0; position <= marks.length; position++) {
      for (; next < tags.size() && tags.get(next).position() == position; next++) {
        OutputTag tag = tags.get(next);
        if (tag.isBoundary()) {
          partStarts.set(position, position > 0 && position < marks.length);

          runStart = endRun(runStart, position, abbreviation, isNamed(tags, next, runStart));
        } else if (tag.is("Xr")) {
          dictate(runStart, tag.text());
        } else if (tag.isClass()) {
          abbreviation = tag.is("La") || tag.is("Lur") || (tag.is("Lu") && isDigitAfter(tag));
        }
      }
      if (position == marks.length
          || surface.charAt(position) == '-'
          || surface.charAt(position) == ':') {
        runStart = endRun(runStart, position, abbreviation, isNamed(tags, next, runStart)) + 1;
        if (position < marks.length) {
          marks[position] = surface.charAt(position);
          abbreviation &= surface.charAt(position) != ':';
        }
      }
    }
  }

  /** Whether one of the first {@code count} tags makes a name of the run. */
  private static boolean isNamed(List<OutputTag> tags, int count, int runStart) {
    boolean named = false;
    for (int index = count - 1;
        index >= 0 && tags.get(index).position() >= runStart && !tags.get(index).isBoundary();
        index--) {
      if (tags.get(index).is("Xr")) {
        return false;
      }
      named |= tags.get(index).isName();
    }
    return named;
  }

  private boolean isDigitAfter(OutputTag tag) {
    int after = tag.offset() + tag.name().length() + 2;
    return after < output.raw().length() && Letters.isDigit(output.raw().charAt(after));
  }

  private void dictate(int start, String dictated) {
    int position = start;
    for (int index = 0; index < dictated.length() && position < marks.length; index++) {
      if (dictated.charAt(index) == '=') {
        partStarts.set(position, position > 0);
      } else {
        marks[position++] = dictated.charAt(index);
      }
    }
  }

  private int endRun(int start, int end, boolean abbreviation, boolean name) {
    for (int position = start; position < end; position++) {
      if (marks[position] == UNMARKED) {
        marks[position] = (abbreviation ? "qj" : "pi").charAt(name && position == start ? 1 : 0);
      }
    }
    return end;
  }

  /** Where in the raw output the hyphen of a name such as "Etelä-Afrikka" is, or -1. */
  private int hyphenAfterPlaceOpener() {
    String raw = output.raw();
    for (int hyphen = raw.indexOf('-'); hyphen >= 0; hyphen = raw.indexOf('-', hyphen + 1)) {
      if (raw.lastIndexOf("[De]", hyphen) > raw.lastIndexOf("[Ln]", hyphen)) {
        return hyphen;
      }
    }
    return -1;
  }

  /** A word that is derived from a name, such as "helsinkiläinen", is a common one. */
  private void lowerDerivedWords(int rawLimit) {
    for (OutputTag tag : output.tags()) {
      if (tag.is("Dg") && tag.offset() < rawLimit) {
        long section = output.raw().chars().limit(tag.offset()).filter(c -> c == '-').count();
        for (int position = 0; position < marks.length; position++) {
          section -= marks[position] == '-' ? 1 : 0;
          marks[position] = section == 0 && marks[position] == 'i' ? 'p' : marks[position];
        }
      }
    }
  }

  private void raiseFirstLetter() {
    for (int position = 0; position < marks.length; position++) {
      if (marks[position] == 'i' || marks[position] == 'p') {
        marks[position] = 'i';
        return;
      }
    }
  }

  public CaseFit fit(String word) {
    CaseFit grade = CaseFit.EXACT;
    for (int position = 0; position < Math.min(word.length(), marks.length); position++) {
      char c = word.charAt(position);
      if (wantsUpper(position) ? Letters.isLower(c) : Letters.isUpper(c)) {
        if (position > 0 || !wantsUpper(position)) {
          return CaseFit.MISCASED;
        }
        grade = CaseFit.CAPITAL;
      }
    }
    return grade;
  }

  /** Gives a word in lower case this pattern. */
  public String applyTo(String word) {
    char[] letters = word.toCharArray();
    for (int position = 0; position < letters.length; position++) {
      letters[position] =
          wantsUpper(position) ? Letters.upper(letters[position]) : letters[position];
    }
    return new String(letters);
  }

  public boolean wantsUpper(int position) {
    return position < marks.length && (marks[position] == 'i' || marks[position] == 'j');
  }

  public boolean startsInLowerCase() {
    return marks.length > 0 && (marks[0] == 'p' || marks[0] == 'q');
  }

  public boolean isAbbreviation(int position) {
    return position < marks.length && (marks[position] == 'j' || marks[position] == 'q');
  }

  /** Whether a part of a compound, other than the first, starts there. */
  public boolean startsPart(int position) {
    return partStarts.get(position);
  }

  public boolean isCompound() {
    return !partStarts.isEmpty();
  }
}
