package dev.oiko.cli.options;

import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.LanguagesAndFormats;
import dev.oiko.settings.Settings;
import dev.oiko.workspace.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a command's language. */
public final class LanguageOptions {
  @Option(
      names = "--lang",
      paramLabel = "L",
      description =
          "en (American and British), en-US, en-GB, an installed dictionary's tag, or auto"
              + " (the default).")
  public @Nullable String tag;

  @Option(
      names = "--dictionaries",
      paramLabel = "DIR",
      description = "A folder to look for dictionaries in first. May be repeated.")
  private List<Path> roots = new ArrayList<>();

  /**
   * The settings of all files, with these flags on top.
   *
   * @param deep false for a command that reads no sentences; null leaves it to the settings
   */
  public Configuration configuration(
      Terminal terminal,
      ReadingOptions reading,
      @Nullable Boolean deep,
      List<Glob> exclude,
      Consumer<String> problems) {
    Settings flags =
        Settings.ofFlags(
            tag, roots, exclude, reading.strings, reading.identifiers, reading.vendored, deep);
    return new Configuration(
        new LanguagesAndFormats(),
        terminal.modelStore()::installed,
        terminal.userFolder(),
        Settings.NONE,
        flags,
        problems,
        terminal::note);
  }

  /** The language of a text in the current folder, as its dictionary has it: without word lists. */
  public Language load(Terminal terminal) {
    return configuration(terminal, new ReadingOptions(), false, List.of(), terminal::error)
        .setupOf(Path.of("-"))
        .basis()
        .language();
  }

  public Optional<String> tag() {
    return Optional.ofNullable(tag);
  }

  /** The languages that are installed for the current folder. */
  public Languages languages(Terminal terminal) {
    LanguagesAndFormats installed = new LanguagesAndFormats();
    Settings flags = Settings.ofFlags(Languages.AUTO, roots, List.of(), false, false, false, false);
    Configuration configuration =
        new Configuration(
            installed,
            terminal.userFolder(),
            Settings.NONE,
            flags,
            terminal::error,
            terminal::note);
    return installed.languages(configuration.setupOf(Path.of("-")).basis().dictionaries());
  }
}
