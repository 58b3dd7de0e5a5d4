package dev.oiko.cli;

import dev.oiko.check.Languages;
import dev.oiko.lang.Language;
import picocli.CommandLine.Option;

/** The option that chooses a command's language. */
final class LanguageOption {
  @Option(
      names = "--lang",
      paramLabel = "L",
      description = "en (American and British), en-US, en-GB or auto (the default).")
  private String tag = Languages.AUTO;

  Language load() {
    return new Languages().get(tag);
  }
}
