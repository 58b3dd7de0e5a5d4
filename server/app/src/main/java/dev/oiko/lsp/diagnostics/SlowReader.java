package dev.oiko.lsp.diagnostics;

import dev.oiko.check.pending.SlowSentence;
import dev.oiko.lsp.document.DocumentVersion;
import dev.oiko.lsp.document.OpenDocument;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Has the slow check read the open documents, on one thread, so that a core is left for the rest.
 * The documents take turns of one sentence, and one that is edited has the next turn. No lock is
 * held while a sentence is read, so an edit waits neither for a model nor for its loading.
 */
final class SlowReader {
  /** After the first finding of a version, the others are gathered for at least this long. */
  private static final long MIN_GATHERING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** To show a large document's findings takes long, so reading gets this many times as long. */
  private static final int READING_PER_SHOWING = 10;

  private final Executor workers;
  private final DiagnosticDelivery delivery;
  private final BiConsumer<OpenDocument, Throwable> failures;

  // Guarded by the lock of this object.
  private final Map<OpenDocument, Reading> newest = new HashMap<>();
  private final Deque<Reading> turns = new ArrayDeque<>();
  private boolean running;

  SlowReader(
      Executor workers, DiagnosticDelivery delivery, BiConsumer<OpenDocument, Throwable> failures) {
    this.workers = workers;
    this.delivery = delivery;
    this.failures = failures;
  }

  /** Gives the next turn to a version that has just been checked. */
  synchronized void read(OpenDocument document, DocumentVersion version) {
    Reading reading = new Reading(document, version);
    Reading earlier = newest.put(document, reading);
    if (earlier != null) {
      turns.remove(earlier);
    }
    turns.addFirst(reading);
    if (!running) {
      running = true;
      workers.execute(this::takeTurns);
    }
  }

  private void takeTurns() {
    for (Reading reading = next(); reading != null; reading = next()) {
      boolean goesOn = false;
      try {
        goesOn = reading.takeTurn();
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        failures.accept(reading.document, e);
      }
      endTurn(reading, goesOn);
    }
  }

  /** Null if there is nothing to read, or the server is shutting down. */
  private synchronized @Nullable Reading next() {
    running = !turns.isEmpty() && !Thread.currentThread().isInterrupted();
    return running ? turns.removeFirst() : null;
  }

  private synchronized void endTurn(Reading reading, boolean goesOn) {
    if (!goesOn) {
      newest.remove(reading.document, reading);
    } else if (reading.equals(newest.get(reading.document))) {
      turns.addLast(reading);
    }
  }

  /** How far one version has been read. Only the reader's thread changes it. */
  private final class Reading {
    private final OpenDocument document;
    private final DocumentVersion version;
    private @Nullable Iterator<SlowSentence> unread;
    private long showFrom = System.nanoTime();

    Reading(OpenDocument document, DocumentVersion version) {
      this.document = document;
      this.version = version;
    }

    /** Reads one sentence, and returns whether there are more. */
    boolean takeTurn() {
      if (unread == null) {
        unread = document.unreadSentences(version).iterator();
      }
      if (unread.hasNext() && document.isAt(version) && unread.next().read()) {
        document.noteSlowFinding();
      }
      if (!document.isAt(version)) {
        return false;
      }
      if (document.hasUnshownFindings()
          && (!unread.hasNext() || System.nanoTime() - showFrom >= 0)) {
        show();
      }
      return unread.hasNext();
    }

    private void show() {
      long start = System.nanoTime();
      document.showSlowFindings(
          checked -> {
            delivery.deliver(document, checked);
            delivery.askToPull();
          });
      long end = System.nanoTime();
      showFrom = end + Math.max(MIN_GATHERING_NANOS, READING_PER_SHOWING * (end - start));
    }
  }
}
