package dev.oiko.cli.terminal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Runs jobs on all cores and hands over their results in the order in which they were submitted.
 * Only a few results wait at a time, so memory stays bounded however many jobs there are.
 */
public final class OrderedJobs<T> implements AutoCloseable {
  /** Takes the results, on the thread that submits the jobs. */
  public interface Receiver<T> {
    void accept(T result) throws IOException;
  }

  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int LARGE_BYTES = 4 << 20;
  private static final int MAX_WAITING = 16 * THREADS;

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final Queue<CompletableFuture<T>> waiting = new ArrayDeque<>();
  private final Receiver<T> receiver;

  public OrderedJobs(Receiver<T> receiver) {
    this.receiver = receiver;
  }

  /** Takes a job, and the size of its input in bytes. */
  public void submit(Supplier<T> job, long bytes) throws IOException {
    // Large files take turns, so that memory does not grow with the number of cores.
    if (bytes > LARGE_BYTES) {
      drain();
    }
    waiting.add(CompletableFuture.supplyAsync(job, pool));
    while (waiting.size() > MAX_WAITING || (!waiting.isEmpty() && waiting.element().isDone())) {
      deliverFirst();
    }
  }

  /** Waits for all jobs so far, and hands over their results. */
  public void drain() throws IOException {
    while (!waiting.isEmpty()) {
      deliverFirst();
    }
  }

  private void deliverFirst() throws IOException {
    try {
      receiver.accept(waiting.remove().join());
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
