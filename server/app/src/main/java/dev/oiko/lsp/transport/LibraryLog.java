package dev.oiko.lsp.transport;

import dev.oiko.workspace.Problems;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Puts LSP4J's complaints on standard error, each once and without a stack trace. */
public final class LibraryLog extends Handler {
  private static final int MAX_MESSAGES = 100;
  private static final int MAX_LENGTH = 200;

  /** A logger that nobody holds may be collected, and its handlers with it. */
  private static final Logger LOGGER = Logger.getLogger("org.eclipse.lsp4j");

  private final Set<String> seen = new HashSet<>();

  private LibraryLog() {}

  public static void install() {
    if (LOGGER.getUseParentHandlers()) {
      LOGGER.setUseParentHandlers(false);
      LOGGER.addHandler(new LibraryLog());
    }
  }

  @Override
  public synchronized void publish(LogRecord entry) {
    String line = Objects.toString(entry.getMessage(), "").lines().findFirst().orElse("");
    String message = line.substring(0, Math.min(line.length(), MAX_LENGTH));
    if (seen.size() < MAX_MESSAGES && seen.add(message)) {
      System.err.println("oiko: " + message);
      Optional.ofNullable(entry.getThrown()).ifPresent(Problems::traceIfAsked);
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
