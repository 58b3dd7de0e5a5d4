package dev.oiko.settings.foreign;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A regular expression from a project. It may backtrack for ever, so it runs on a thread of its own
 * and is given up if it takes too long. It is thread-safe.
 */
final class ForeignPattern {
  private static final int PATIENCE_SECONDS = 3;
  private static final int STACK_BYTES = 64 << 20;

  /** A match that reads no text cannot be stopped. After this many, no expression is run. */
  private static final int MAX_ABANDONED = 2;

  private static final AtomicInteger ABANDONED = new AtomicInteger();

  private final Pattern pattern;
  private final Consumer<String> onFailure;
  private volatile boolean givenUp;

  ForeignPattern(Pattern pattern, Consumer<String> onFailure) {
    this.pattern = pattern;
    this.onFailure = onFailure;
  }

  /** The characters that are in a match. */
  BitSet cover(String text) {
    BitSet covered = new BitSet();
    Runnable search =
        () ->
            pattern
                .matcher(new Interruptible(text))
                .results()
                .forEach(match -> covered.set(match.start(), match.end()));
    return finishes(search) ? covered : new BitSet();
  }

  /** Those of the words that have a match in them. */
  List<String> select(Collection<String> words) {
    List<String> found = new ArrayList<>();
    Runnable search =
        () ->
            words.stream()
                .filter(word -> pattern.matcher(new Interruptible(word)).find())
                .forEach(found::add);
    return finishes(search) ? found : List.of();
  }

  private boolean finishes(Runnable search) {
    if (!givenUp && ABANDONED.get() < MAX_ABANDONED) {
      FutureTask<Boolean> task = new FutureTask<>(search, true);
      Thread thread = new Thread(null, task, "expression", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      try {
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException | ExecutionException | InterruptedException e) {
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread, 1, TimeUnit.SECONDS);
        ABANDONED.addAndGet(thread.isAlive() ? 1 : 0);
      }
    }
    givenUp = true;
    onFailure.accept("matching it takes too long");
    return false;
  }

  private record Interruptible(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
