package dev.oiko.cli.check;

import dev.oiko.cli.terminal.Terminal;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Shows on a terminal how far a run is, once it has gone on for a second. It has a thread of its
 * own, so it moves during the walk and within a large file too.
 */
final class ProgressLine implements Runnable {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final Duration INTERVAL = Duration.ofMillis(100);

  private final Terminal terminal;
  private final long start = System.nanoTime();

  /** Negative until the walk has ended. */
  private int total = -1;

  private int done;
  private boolean stopped;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  void start() {
    if (terminal.showsProgress()) {
      Thread thread = new Thread(this, "progress");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    while (show()) {
      LockSupport.parkNanos(INTERVAL.toNanos());
    }
  }

  /** Returns whether the run still goes on. */
  private synchronized boolean show() {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    if (!stopped && spent.compareTo(DELAY) >= 0) {
      String stage =
          total < 0
              ? "looking for files"
              : "checking file " + Math.min(done + 1, total) + " of " + total;
      terminal.showStatus("oiko: " + stage + ", " + spent.toSeconds() + " s");
    }
    return !stopped;
  }

  synchronized void expect(int files) {
    total = files;
  }

  synchronized void advance() {
    done++;
  }

  synchronized void stop() {
    stopped = true;
    terminal.clearStatus();
  }
}
