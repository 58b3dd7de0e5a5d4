package dev.oiko.cli.model;

import dev.oiko.cli.terminal.Terminal;
import dev.oiko.model.Progress;

/**
 * Shows progress on standard error, as {@code downloading: 42%}. On a terminal each such line
 * replaces the last. Elsewhere they follow each other, for an editor to read.
 */
final class ProgressDisplay implements Progress {
  private final Terminal terminal;
  private String shown = "";

  ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void at(String step, double share) {
    String line = step + ": " + (int) (100 * share) + "%";
    if (line.equals(shown)) {
      return;
    }
    shown = line;
    if (terminal.showsProgress()) {
      terminal.showStatus(line);
    } else {
      terminal.err().println(line);
    }
  }

  @Override
  public void note(String message) {
    terminal.note(message);
  }
}
