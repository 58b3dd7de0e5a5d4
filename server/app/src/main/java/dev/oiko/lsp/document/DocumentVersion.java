package dev.oiko.lsp.document;

import dev.oiko.finding.Finding;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.LineIndex;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.TextDocumentItem;

/**
 * One version of a document, as the editor has sent it.
 *
 * @param cursor where the last edit ended, if that looks like typing in a word; otherwise -1
 * @param editedAt when that was, by {@link System#nanoTime}
 */
public record DocumentVersion(int number, LineIndex lines, int cursor, long editedAt) {
  /** Editors send a few keystrokes together; more than this is a paste. */
  private static final int MAX_TYPED = 40;

  static DocumentVersion opened(TextDocumentItem item) {
    return new DocumentVersion(item.getVersion(), LineIndex.of(item.getText()), -1, 0);
  }

  /** The version after a range is replaced. */
  DocumentVersion edited(int newNumber, int start, int end, String replacement) {
    LineIndex edited = lines.replace(start, end, replacement);
    int after = start + replacement.length();
    boolean typing =
        replacement.length() <= MAX_TYPED
            && end - start <= MAX_TYPED
            && after > 0
            && isInWord(edited.text().charAt(after - 1));
    return new DocumentVersion(newNumber, edited, typing ? after : -1, System.nanoTime());
  }

  private static boolean isInWord(char c) {
    return Character.isLetter(c)
        || Apostrophes.is(c)
        || c == '-'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** How long it will be until the writer has paused for {@code delayMs}; 0 if that is past. */
  long millisUntilPause(int delayMs) {
    return cursor < 0
        ? 0
        : Math.max(0, delayMs - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - editedAt));
  }

  /** Whether a finding may be there only because the word at the cursor is not finished. */
  boolean isBeingTyped(Finding finding) {
    if (finding.end() >= cursor || finding.start() > cursor) {
      return finding.start() <= cursor;
    }
    // Grammar may blame the word before: "an h" on the way to "an hour".
    int wordStart = cursor;
    while (wordStart > finding.end()
        && cursor - wordStart < MAX_TYPED
        && isInWord(lines.text().charAt(wordStart - 1))) {
      wordStart--;
    }
    return !finding.isAboutAWord() && wordStart - finding.end() <= 1;
  }
}
