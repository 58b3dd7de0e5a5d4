package dev.oiko.check.pending;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a slow check finds in a chunk, once somebody has run it. It is thread-safe. */
public final class SlowFindings {
  public static final SlowFindings NONE = new SlowFindings(null);

  private volatile @Nullable Supplier<List<PendingFinding>> work;
  private volatile List<PendingFinding> found = List.of();

  /** The work must not touch the document, which may change while it runs. */
  public SlowFindings(@Nullable Supplier<List<PendingFinding>> work) {
    this.work = work;
  }

  public boolean isDone() {
    return work == null;
  }

  /** Does the work, unless it is done, and returns whether it found anything. */
  public synchronized boolean run() {
    Supplier<List<PendingFinding>> waiting = work;
    if (waiting != null) {
      found = waiting.get();
      work = null;
    }
    return !found.isEmpty();
  }

  /** Nothing, until it has run. */
  public List<PendingFinding> found() {
    return found;
  }
}
