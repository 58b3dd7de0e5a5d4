package dev.oiko.cli.check;

import dev.oiko.cli.terminal.OrderedJobs;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.report.Summary;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Works through files on all cores. A file that fails is reported in its turn, and the rest go on.
 */
final class FileBatch {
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
  private ProgressLine progress;
  private Summary summary = Summary.NOTHING;

  FileBatch(Terminal terminal) {
    this.terminal = terminal;
    this.progress = new ProgressLine(terminal, 0);
  }

  Summary run(FileWalk walk, Linter linter, Job job) throws IOException {
    add(new Summary(0, 0, walk.skipped(), 0, 0, 0));
    progress = new ProgressLine(terminal, walk.files().size());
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
      progress.clear();
    }
    return summary();
  }

  /** As {@link #run}, but each job starts only when the last has been delivered. */
  Summary runInTurn(FileWalk walk, Linter linter, Job job, BooleanSupplier stopped)
      throws IOException {
    for (Iterator<FileWalk.Found> files = walk.files().iterator();
        files.hasNext() && !stopped.getAsBoolean(); ) {
      add(attempt(files.next(), linter, job).deliver());
    }
    return summary();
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

  /** Standard output, with the progress line out of the way. */
  Writer out() {
    progress.clear();
    return terminal.out();
  }

  synchronized void fail(String message) {
    progress.clear();
    terminal.error(message);
    add(FAILED);
  }

  private synchronized void add(Summary more) {
    summary = summary.plus(more);
  }

  private synchronized Summary summary() {
    return summary;
  }
}
