package dev.oiko.git;

import dev.oiko.git.repository.GitRepository;
import dev.oiko.git.repository.GitSettings;
import dev.oiko.markup.Format;
import dev.oiko.markup.plain.CommitMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells which lines of a commit message are comments, as Git will when it cleans the message. */
public final class CommitComments {
  /** With the setting "auto", Git takes the first of these that starts no line of the message. */
  private static final String AUTOMATIC = "#;@!$%^&|:";

  private static final Pattern END = Pattern.compile("(?m)(?<=-{10} >8 -{10})|^diff --git ");

  private CommitComments() {}

  /** The format as it is, or for a commit message the one that Git's settings call for. */
  public static Format<?> adapt(Format<?> format, Path file, String text) {
    if (!(format instanceof CommitMessage)) {
      return format;
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    GitSettings settings;
    try {
      // A message in a temporary folder is meant for the repository that we are in.
      boolean inRepository =
          Files.isDirectory(folder) && GitRepository.markedRoot(folder).isPresent();
      settings = GitSettings.at(inRepository ? folder : Path.of("").toAbsolutePath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String chosen =
        settings
            .get("core.commentchar", "core.commentstring")
            .filter(value -> !value.isEmpty())
            .orElse("#");
    return new CommitMessage(
        chosen.equalsIgnoreCase("auto") ? used(text) : chosen, keepsComments(settings));
  }

  /** Git's own comments come last, or just before the diff. */
  private static String used(String text) {
    return END.split(text, 2)[0]
        .lines()
        .filter(line -> !line.isBlank())
        .reduce((earlier, later) -> later)
        .map(line -> line.substring(0, 1))
        .filter(AUTOMATIC::contains)
        .orElse("#");
  }

  /**
   * By default, Git strips comments only if it has opened an editor. If not, it tells its hooks.
   */
  private static boolean keepsComments(GitSettings settings) {
    String cleanup = settings.get("commit.cleanup").orElse("default");
    return cleanup.equals("default")
        ? ":".equals(System.getenv("GIT_EDITOR"))
        : !cleanup.equals("strip");
  }
}
