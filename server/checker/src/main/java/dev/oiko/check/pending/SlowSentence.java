package dev.oiko.check.pending;

import dev.oiko.check.pending.PendingFinding.Origin;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that a slow check is to read, and then what it has found there. Any thread may read
 * it, even while its document changes.
 */
public final class SlowSentence {
  /** All that the check's answer depends on. */
  record Key(SlowCheck check, Prose.Role role, String text, String source) {}

  /** The mistakes count from the start of the sentence, and the findings from that of the chunk. */
  private record Answer(List<Mistake> mistakes, List<PendingFinding> findings) {
    static final Answer NOTHING = new Answer(List.of(), List.of());
  }

  private final SlowCheck check;
  private final Prose block;
  private final int start;
  private final int end;
  private volatile @Nullable Answer answer;

  /** Takes the sentence's range in its block. */
  public SlowSentence(SlowCheck check, Prose block, int start, int end) {
    this.check = check;
    this.block = block;
    this.start = start;
    this.end = end;
  }

  public boolean isRead() {
    return answer != null;
  }

  /** Has the check read it, unless it has, and returns whether it found anything. */
  public boolean read() {
    if (!isRead()) {
      Prose sentence = block.part(start, end);
      take(check.check(sentence, Tokenizer.tokenize(sentence.text())));
    }
    return !findings().isEmpty();
  }

  /** How far it is from an offset in its chunk's source; 0 if that is in it. */
  public int distanceTo(int offset) {
    return Math.max(
        0, Math.max(block.sourceStart(start) - offset, offset - block.sourceEnd(end - 1)));
  }

  Key key() {
    return new Key(
        check, block.role(), block.text().substring(start, end), block.source(start, end));
  }

  /** Nothing, until it is read. */
  List<PendingFinding> findings() {
    Answer known = answer;
    return known == null ? List.of() : known.findings;
  }

  /** Null, until it is read. */
  @Nullable List<Mistake> mistakes() {
    Answer known = answer;
    return known == null ? null : known.mistakes;
  }

  void take(List<Mistake> mistakes) {
    answer =
        mistakes.isEmpty()
            ? Answer.NOTHING
            : new Answer(mistakes, mistakes.stream().map(this::finding).toList());
  }

  private PendingFinding finding(Mistake mistake) {
    return PendingFinding.of(mistake.movedBy(start), Origin.CONTEXT, Integer.MAX_VALUE, block);
  }
}
