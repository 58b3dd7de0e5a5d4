package dev.oiko.cli;

import dev.oiko.text.Casing;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyze",
    description = "Prints the analyses of each line of standard input, cheapest first.")
final class AnalyzeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private LanguageOption language = new LanguageOption();

  AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    UnaryOperator<String> lookup =
        new AutomatonFile.OfTransducer(language.morphology()).lookup(false);
    LineFilter.run(
        terminal,
        word -> {
          String analyses = lookup.apply(word);
          return analyses.isEmpty() ? lookup.apply(Casing.lower(word)) : analyses;
        });
    return ExitStatus.CLEAN;
  }
}
