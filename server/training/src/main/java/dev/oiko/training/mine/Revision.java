package dev.oiko.training.mine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;

/** Two versions of a paragraph. Changes of case, punctuation and line breaks are overlooked. */
final class Revision {
  private static final int MAX_EDITS = 3;
  private static final int MIN_WORDS = 6;
  private static final int MAX_CHARS = 1500;
  private static final Pattern LINE_OF_CODE =
      Pattern.compile("^(?:>>>|\\$ |\\||\\.\\. )|[;{|]$|^}|\uFFFD", Pattern.MULTILINE);

  private final Wording before;
  private final Wording after;
  private final English english;

  private Revision(String before, String after, English english) {
    this.before = new Wording(before);
    this.after = new Wording(after);
    this.english = english;
  }

  /** Empty unless the paragraph is prose, and a few plain mistakes are all that changed in it. */
  static Optional<FixedParagraph> mended(String before, String after, English english) {
    return before.length() > MAX_CHARS || LINE_OF_CODE.matcher(before).find()
        ? Optional.empty()
        : new Revision(before, after, english).mended();
  }

  private Optional<FixedParagraph> mended() {
    List<FixedParagraph.Edit> edits = new ArrayList<>();
    for (Edit change : changesOfWords()) {
      Optional<MistakeKind> kind = kind(change);
      if (kind.isEmpty() || edits.size() == MAX_EDITS || touchesCode(change)) {
        return Optional.empty();
      }
      edits.add(edit(change, kind.get()));
    }
    List<String> words = before.wordsOutsideCode();
    return !edits.isEmpty() && words.size() >= MIN_WORDS && english.isProse(words)
        ? Optional.of(new FixedParagraph(before.text(), edits))
        : Optional.empty();
  }

  private List<Edit> changesOfWords() {
    return Differences.between(before.tokens(), after.tokens()).stream()
        .filter(
            change ->
                removed(change).stream().anyMatch(Wording::isWord)
                    || added(change).stream().anyMatch(Wording::isWord))
        .toList();
  }

  private Optional<MistakeKind> kind(Edit change) {
    List<String> removed = removed(change);
    List<String> added = added(change);
    if (!removed.stream().allMatch(Wording::isWord) || !added.stream().allMatch(Wording::isWord)) {
      return Optional.empty();
    }
    if (String.join("", removed).equals(String.join("", added))) {
      return Optional.of(MistakeKind.SPLIT_OR_JOINED);
    }
    if (removed.size() > 1 || added.size() > 1) {
      return Optional.empty();
    }
    if (removed.isEmpty()) {
      return English.isSmall(added.get(0))
          ? Optional.of(MistakeKind.MISSING_WORD)
          : Optional.empty();
    }
    if (!added.isEmpty()) {
      return english.mistake(removed.get(0), added.get(0));
    }
    if (isRepeated(change.getBeginA())) {
      return Optional.of(MistakeKind.REPEATED_WORD);
    }
    return English.isSmall(removed.get(0)) ? Optional.of(MistakeKind.EXTRA_WORD) : Optional.empty();
  }

  private boolean isRepeated(int token) {
    List<String> tokens = before.tokens();
    return IntStream.of(token - 1, token + 1)
        .anyMatch(
            next ->
                next >= 0 && next < tokens.size() && tokens.get(next).equals(tokens.get(token)));
  }

  private boolean touchesCode(Edit change) {
    return IntStream.range(change.getBeginA(), change.getEndA()).anyMatch(before::isInCode)
        || IntStream.range(change.getBeginB(), change.getEndB()).anyMatch(after::isInCode);
  }

  /** A word comes and goes with the space after it, or else with the one before it. */
  private FixedParagraph.Edit edit(Edit change, MistakeKind kind) {
    int first = change.getBeginA();
    int last = change.getEndA() - 1;
    if (change.getType() == Edit.Type.DELETE) {
      return before.hasSpaceAfter(last)
          ? edit(before.start(first), before.start(last + 1), "", kind)
          : edit(before.end(first - 1), before.end(last), "", kind);
    }
    String fix =
        after.text().substring(after.start(change.getBeginB()), after.end(change.getEndB() - 1));
    if (change.getType() == Edit.Type.INSERT) {
      return after.hasSpaceAfter(change.getBeginB()) && first < before.tokens().size()
          ? edit(before.start(first), before.start(first), fix + " ", kind)
          : edit(before.end(last), before.end(last), " " + fix, kind);
    }
    return edit(before.start(first), before.end(last), fix.replace('\n', ' '), kind);
  }

  private FixedParagraph.Edit edit(int utf16Start, int utf16End, String fix, MistakeKind kind) {
    String text = before.text();
    return new FixedParagraph.Edit(
        text.codePointCount(0, utf16Start), text.codePointCount(0, utf16End), fix, kind);
  }

  private List<String> removed(Edit change) {
    return before.tokens().subList(change.getBeginA(), change.getEndA());
  }

  private List<String> added(Edit change) {
    return after.tokens().subList(change.getBeginB(), change.getEndB());
  }
}
