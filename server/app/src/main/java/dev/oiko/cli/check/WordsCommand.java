package dev.oiko.cli.check;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.check.Document;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.cli.options.FileOptions;
import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.options.ReadingOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.report.Printable;
import dev.oiko.report.Summary;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.Setup;
import dev.oiko.settings.WordFile;
import dev.oiko.spelling.WordList;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "words",
    description = "Lists the unknown words, commonest first, in the form of a word list.",
    footerHeading = "%nExamples:%n",
    footer = {"  oiko words docs >candidates.txt", "  oiko words --unused"})
public final class WordsCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Multiset<String> counts = ConcurrentHashMultiset.create();
  private final Set<String> typos = ConcurrentHashMap.newKeySet();
  private final Set<String> listed = ConcurrentHashMap.newKeySet();
  private final Set<String> needed = ConcurrentHashMap.newKeySet();
  private final Set<String> stems = ConcurrentHashMap.newKeySet();

  @Mixin private FileOptions files = new FileOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private LanguageOptions language = new LanguageOptions();

  @Option(
      names = "--unused",
      description = "List instead the project's listed words that no file needs.")
  private boolean unused;

  public WordsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (FileBatch batch = new FileBatch(terminal)) {
      batch.showProgress(files);
      return list(batch);
    }
  }

  private int list(FileBatch batch) throws IOException {
    Configuration configuration =
        language.configuration(terminal, reading, false, files.exclusions(), batch::fail);
    Linter linter =
        new Linter(configuration, reading.of(terminal), Severity.HINT, null, false, null);
    Summary summary =
        batch.run(
            files.find(terminal, reading.formats(), configuration, null, batch::fail),
            linter,
            source -> {
              if (unused) {
                noteNeeds(linter, source);
              } else {
                count(linter.check(source).findings());
              }
              return () -> new Summary(0, 1, 0, 0, 0, 0);
            });
    if (summary.checked() == 0) {
      terminal.tell(summary.describe());
    }
    for (String line : unused ? unusedEntries() : unknownWords()) {
      terminal.out().write(Printable.of(line) + "\n");
    }
    return summary.failed() > 0 ? ExitStatus.ERROR : ExitStatus.CLEAN;
  }

  private void count(List<Finding> findings) {
    for (Finding finding : findings) {
      String word = WordList.normalize(finding.text()).replaceFirst("'s$", "");
      if (finding.isAboutAWord() && WordFile.canHold(word)) {
        counts.add(word);
        if (finding.rule().equals(Finding.SPELLING)) {
          typos.add(word);
        }
      }
    }
  }

  private List<String> unknownWords() {
    // A word in lower case covers itself with a capital.
    for (String word : List.copyOf(counts.elementSet())) {
      if (Casing.of(word) == Casing.CAPITALIZED && counts.contains(Casing.lower(word))) {
        counts.add(Casing.lower(word), counts.setCount(word, 0));
      }
    }
    return counts.elementSet().stream()
        .sorted(
            Comparator.<String>comparingInt(counts::count)
                .reversed()
                .thenComparing(Comparator.naturalOrder()))
        .map(
            word ->
                word + " # " + counts.count(word) + (typos.contains(word) ? ", likely a typo" : ""))
        .toList();
  }

  /** An entry is needed if a check without any list would stop at one of its forms. */
  private void noteNeeds(Linter linter, FileContent source) {
    Setup setup = linter.setupOf(source);
    listed.addAll(setup.projectWords());
    Document document = new Document(linter.formatOf(source), setup.checker().plain());
    document.update(source.text(), Unchanged.NOTHING);
    for (Finding finding : document.findings(() -> false)) {
      String word = WordList.normalize(finding.text());
      if (finding.isAboutAWord() && needed.add(Casing.lower(word))) {
        document
            .wordAt(finding.start())
            .ifPresent(
                at ->
                    at.language()
                        .speller()
                        .stems(word)
                        .forEach(stem -> stems.add(Casing.lower(stem))));
      }
    }
  }

  private List<String> unusedEntries() {
    return listed.stream()
        .filter(
            entry ->
                Stream.of(Casing.lower(WordList.normalize(entry)).split(" ", -1))
                    .noneMatch(word -> needed.contains(word) || stems.contains(word)))
        .sorted()
        .toList();
  }
}
