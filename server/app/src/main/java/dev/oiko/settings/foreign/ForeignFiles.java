package dev.oiko.settings.foreign;

import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.zip.GZIPInputStream;

/**
 * The way to a project's files, for the readers of other checkers' settings.
 *
 * @param notices is told of each setting that cannot be honoured
 * @param problems is told of a configuration of cspell's that cannot be read at all
 */
public record ForeignFiles(
    Source source, Formats formats, Consumer<String> notices, Consumer<String> problems) {
  /**
   * Gives a file's content, or nothing if it is missing. It throws if the file is out of bounds.
   */
  public interface Source {
    Optional<byte[]> read(Path file) throws IOException;
  }

  private static final int MAX_UNPACKED_BYTES = 16 << 20;

  String text(Path file) throws IOException {
    byte[] bytes = source.read(file).orElseThrow(() -> new IOException("there is no such file"));
    if (!file.toString().endsWith(".gz")) {
      return TextFiles.decode(bytes, null);
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return TextFiles.decode(TextFiles.bytes(in, MAX_UNPACKED_BYTES), null);
    }
  }

  /** The text of a file that a settings file names; empty, with a notice, if it cannot be read. */
  String textOf(String name, Path namedIn) {
    try {
      return text(namedIn.resolveSibling(name).normalize());
    } catch (IOException e) {
      notHonoured(namedIn, name, Problems.reason(e));
    } catch (InvalidPathException e) {
      notHonoured(namedIn, name, e.getReason());
    }
    return "";
  }

  /** The tree of a file that many tools share, if it has the word in it at all. */
  Tree treeIfMentions(Path file, String word) throws IOException {
    String text = text(file);
    return text.contains(word) ? Tree.parse(file, text) : new Tree(null);
  }

  void notHonoured(Path file, String setting, String reason) {
    notices.accept(file + ": " + setting + " is not honoured: " + reason);
  }

  /** The globs that can be read. */
  List<Glob> globs(List<String> patterns, Path folder, Path file) {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : patterns) {
      try {
        globs.add(new Glob(pattern, folder));
      } catch (IllegalArgumentException e) {
        notHonoured(file, '"' + pattern + '"', String.valueOf(e.getMessage()));
      }
    }
    return globs;
  }

  /** The expressions that can be read. */
  List<ForeignPattern> patterns(List<String> sources, Function<String, Pattern> syntax, Path file) {
    List<ForeignPattern> patterns = new ArrayList<>();
    for (String source : sources) {
      Consumer<String> failure = reason -> notHonoured(file, '"' + source + '"', reason);
      try {
        patterns.add(new ForeignPattern(syntax.apply(source), failure));
      } catch (PatternSyntaxException e) {
        failure.accept(e.getDescription());
      }
    }
    return patterns;
  }

  /** Whether a file is of the format that another checker calls so. */
  boolean hasFormat(Path file, String name) {
    String fileName = String.valueOf(file.getFileName());
    Optional<Format<?>> named = formats.named(name);
    return fileName.endsWith("." + name)
        || (named.isPresent() && named.equals(formats.find("", fileName, "")));
  }
}
