package dev.oiko.cli.check;

import dev.oiko.cli.terminal.Terminal;
import java.io.IOException;
import java.time.Duration;

/** Shows on a terminal how far a run is, once it has gone on for a second. */
final class ProgressLine {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final Duration INTERVAL = Duration.ofMillis(100);

  private final Terminal terminal;
  private final int total;
  private long next = System.nanoTime() + DELAY.toNanos();
  private int done;
  private int shownLength;

  ProgressLine(Terminal terminal, int total) {
    this.terminal = terminal;
    this.total = total;
  }

  void advance() throws IOException {
    done++;
    if (terminal.showsProgress() && System.nanoTime() - next >= 0) {
      next = System.nanoTime() + INTERVAL.toNanos();
      String line = "oiko: " + done + " of " + total + " files";
      terminal.out().flush();
      terminal.err().append('\r').append(line).flush();
      shownLength = line.length();
    }
  }

  /** Makes room for other output. */
  void clear() {
    if (shownLength > 0) {
      terminal.err().append('\r').append(" ".repeat(shownLength)).append('\r').flush();
      shownLength = 0;
    }
  }
}
