package dev.oiko.cli.check;

import dev.oiko.cli.options.FileOptions;
import dev.oiko.cli.terminal.OrderedJobs;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.report.Summary;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Works through files on all cores. A file that fails is reported in its turn, and the rest go on.
 */
final class FileBatch implements AutoCloseable {
  /** The work on one file, on any thread. */
  interface Job {
    Outcome run(FileContent source) throws IOException;
  }

  /** What is left to do for a file, in order and on the main thread. */
  interface Outcome {
    Summary deliver() throws IOException;
  }

  static final Summary SKIPPED = new Summary(0, 0, 1, 0, 0, 0);
  private static final Summary FAILED = new Summary(0, 0, 0, 1, 0, 0);

  private final Terminal terminal;
  private final ProgressLine progress;
  private Summary summary = Summary.NOTHING;

  FileBatch(Terminal terminal) {
    this.terminal = terminal;
    this.progress = new ProgressLine(terminal);
  }

  /** Starts the progress line, unless it would be in the way of someone who types the text. */
  void showProgress(FileOptions files) {
    if (!files.usesStandardInput() || !terminal.hasKeyboard()) {
      progress.start();
    }
  }

  @Override
  public void close() {
    progress.stop();
  }

  Summary run(FileWalk walk, Linter linter, Job job) throws IOException {
    add(new Summary(0, 0, walk.skipped(), 0, 0, 0));
    progress.expect(walk.files().size());
    try (OrderedJobs<Outcome> jobs =
        new OrderedJobs<>(
            outcome -> {
              add(outcome.deliver());
              progress.advance();
            })) {
      for (FileWalk.Found file : walk.files()) {
        jobs.submit(() -> attempt(file, linter, job), file.path().toFile().length());
      }
      jobs.drain();
    } finally {
      progress.stop();
    }
    return summary();
  }

  /** As {@link #run}, but each job starts only when the last has been delivered. */
  void runInTurn(FileWalk walk, Linter linter, Job job, BooleanSupplier stopped)
      throws IOException {
    progress.stop();
    for (Iterator<FileWalk.Found> files = walk.files().iterator();
        files.hasNext() && !stopped.getAsBoolean(); ) {
      add(attempt(files.next(), linter, job).deliver());
    }
  }

  private Outcome attempt(FileWalk.Found file, Linter linter, Job job) {
    String reason;
    try {
      if (linter.isUnchanged(file)) {
        return () -> Summary.NOTHING;
      }
      Optional<FileContent> source = linter.read(file);
      return source.isEmpty() ? () -> SKIPPED : job.run(source.get());
    } catch (IOException e) {
      reason = Problems.reason(e);
    } catch (RuntimeException | VirtualMachineError e) {
      Problems.traceIfAsked(e);
      reason = Problems.describe(e);
    }
    String message = file.name() + ": " + reason;
    return () -> {
      terminal.out().flush();
      fail(message);
      return Summary.NOTHING;
    };
  }

  synchronized void fail(String message) {
    terminal.error(message);
    add(FAILED);
  }

  private synchronized void add(Summary more) {
    summary = summary.plus(more);
  }

  synchronized Summary summary() {
    return summary;
  }
}
