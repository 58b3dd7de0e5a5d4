package dev.oiko.cli.options;

import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.git.Changes;
import dev.oiko.lint.Baseline;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that leave only new findings. */
public final class NewFindingsOptions {
  @Option(
      names = "--changed",
      arity = "0..1",
      fallbackValue = "HEAD",
      paramLabel = "REF",
      description =
          "Report only on lines that differ from REF (default: HEAD), or from where its branch parted.")
  private @Nullable String revision;

  @Option(names = "--staged", description = "Check only the lines that are about to be committed.")
  public boolean staged;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Hide the findings that the file records.")
  private @Nullable Path baseline;

  public boolean hidesSome() {
    return revision != null || staged || baseline != null;
  }

  public @Nullable Baseline baseline() throws IOException {
    return baseline == null ? null : Baseline.read(baseline);
  }

  /** In {@code --changed docs}, a path that is no revision joins the other paths. */
  public @Nullable Changes changes(FileOptions files) throws IOException {
    String given = revision;
    if (given != null && staged) {
      throw new MisuseException("choose one of --changed and --staged");
    } else if (given == null) {
      return staged ? Changes.staged(files.starts()) : null;
    }
    if (new File(given).exists()) {
      files.paths.add(given);
      if (!Changes.isRevision(given, files.starts().get(0))) {
        return Changes.since("HEAD", files.starts());
      }
      files.paths.remove(files.paths.size() - 1);
    }
    return Changes.since(given, files.starts());
  }
}
