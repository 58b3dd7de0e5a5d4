package dev.oiko.cli.language;

import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.LineFilter;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.spelling.WordList;
import dev.oiko.text.Apostrophes;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "spell",
    description = {
      "Gives the dictionary's verdict on each line of standard input.",
      "Prints the word and 'ok', or the word, 'bad' and suggestions, separated by tabs."
    })
public final class SpellCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin public LanguageOptions language = new LanguageOptions();

  @Option(
      names = "--suggestions",
      paramLabel = "N",
      description = "The most suggestions for a word (default: 5).")
  public int limit = 5;

  public SpellCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 0) {
      throw new MisuseException("--suggestions cannot be negative");
    }
    Speller speller = language.load(terminal).speller();
    LineFilter.run(terminal, word -> verdict(speller, word));
    return ExitStatus.CLEAN;
  }

  private String verdict(Speller speller, String line) {
    String word = WordList.normalize(line.strip());
    if (word.isEmpty() || speller.accepts(word)) {
      return line + "\tok\n";
    }
    StringBuilder answer = new StringBuilder(line).append("\tbad");
    for (Suggestion suggestion :
        limit == 0 ? List.<Suggestion>of() : speller.suggest(word, Neighbours.NONE, limit)) {
      answer.append('\t').append(Apostrophes.like(line, suggestion.text()));
    }
    return answer.append('\n').toString();
  }
}
