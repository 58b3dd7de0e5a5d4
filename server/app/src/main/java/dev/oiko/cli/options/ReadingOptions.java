package dev.oiko.cli.options;

import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lint.Linter;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
public final class ReadingOptions {
  @Option(
      names = "--as",
      paramLabel = "FORMAT",
      description = "Read every file as this format, such as markdown or python.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      description = "The encoding of files without a byte-order mark.")
  private @Nullable Charset encoding;

  @Option(
      names = "--check-strings",
      description = "In source code, check string literals as fully as comments.")
  boolean strings;

  @Option(
      names = "--check-identifiers",
      description = "In source code, check the parts of names as fully as comments.")
  boolean identifiers;

  @Option(
      names = "--check-vendored",
      description = "In folders, check vendored and generated files too.")
  boolean vendored;

  /** The formats. It is misuse if the one that was asked for is not among them. */
  public Formats formats() {
    Formats formats = new Formats(SourceCode.Options.DEFAULT);
    if (format != null && formats.named(format).isEmpty()) {
      throw new MisuseException(
          "unknown format '" + format + "'; choose from " + String.join(", ", formats.names()));
    }
    return formats;
  }

  public Linter.Reading of(Terminal terminal) {
    return new Linter.Reading(terminal.in(), format, encoding);
  }
}
