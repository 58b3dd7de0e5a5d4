package dev.oiko.cli.language;

import dev.oiko.cli.fst.AutomatonFile;
import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.LineFilter;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.Language;
import dev.oiko.lang.WordForm;
import dev.oiko.lang.registry.Languages;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = {
      "Prints the analyses of each line of standard input, likeliest first.",
      "For Finnish: the word, its base form, class, case, number and parts, separated by tabs."
    })
public final class AnalyzeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private LanguageOptions language = new LanguageOptions();

  @Option(names = "--raw", description = "Print the transducer's own outputs for Finnish too.")
  private boolean raw;

  public AnalyzeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Languages languages = language.languages(terminal);
    String tag = language.tag().orElse("fi");
    if (!raw && Languages.isFinnish(tag)) {
      Language finnish = languages.get(tag);
      LineFilter.run(terminal, word -> forms(word, finnish.morphology().apply(word.strip())));
    } else {
      UnaryOperator<String> lookup =
          new AutomatonFile.OfTransducer(languages.morphology(tag)).lookup(false);
      LineFilter.run(
          terminal,
          word -> {
            String analyses = lookup.apply(word);
            return analyses.isEmpty() ? lookup.apply(Casing.lower(word)) : analyses;
          });
    }
    return ExitStatus.CLEAN;
  }

  private static String forms(String word, List<WordForm> forms) {
    return forms.stream()
        .map(
            form ->
                String.join(
                        "\t",
                        word,
                        form.base(),
                        form.wordClass(),
                        form.grammaticalCase(),
                        form.number(),
                        String.join("+", form.parts()))
                    + "\n")
        .collect(Collectors.joining());
  }
}
