package dev.oiko.cli.language;

import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.registry.Languages;
import dev.oiko.report.Printable;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "languages",
    description = "Lists the languages that are installed: their tags, kinds and places.")
public final class LanguagesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private LanguageOptions language = new LanguageOptions();

  public LanguagesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    for (Languages.Source source : language.languages(terminal).installed()) {
      terminal
          .out()
          .write(
              Stream.of(source.tag(), source.kind(), source.place())
                      .map(Printable::of)
                      .collect(Collectors.joining("\t"))
                      .strip()
                  + "\n");
    }
    return ExitStatus.CLEAN;
  }
}
