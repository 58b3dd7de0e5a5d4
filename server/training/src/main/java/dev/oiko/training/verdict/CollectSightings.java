package dev.oiko.training.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.check.Checker;
import dev.oiko.check.Document;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.pending.UnknownWord;
import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.finding.Severity;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.markup.Format;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.LanguagesAndFormats;
import dev.oiko.settings.Settings;
import dev.oiko.text.Casing;
import dev.oiko.training.edits.Misspelling;
import dev.oiko.workspace.FileWalk;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Walks projects as {@code oiko check} does, and notes the evidence on each word that the verdict
 * meets there. It then plants real misspellings in some of their files, and notes those too.
 */
public final class CollectSightings {
  private static final int MAX_SIGHTINGS_PER_WORD = 5;
  private static final int PLANTED_FILES = 200;
  private static final int MAX_PLANTED_LENGTH = 80_000;
  private static final int TYPOS_IN_FILE = 4;
  private static final int TYPOS_IN_CHANGELOG = 100;
  private static final int CONTEXT = 45;

  private final TypoPlanter planter;
  private final PrintWriter out;
  private final Random random = new Random(1);

  private CollectSightings(TypoPlanter planter, PrintWriter out) {
    this.planter = planter;
    this.out = out;
  }

  /** Takes the table to write, a folder with a subfolder for each project, and files of pairs. */
  public static void main(String[] args) throws IOException {
    List<Misspelling> pairs = new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      pairs.addAll(Misspelling.read(Path.of(file)));
    }
    try (PrintWriter out = new PrintWriter(args[0], UTF_8);
        Stream<Path> projects = Files.list(Path.of(args[1]))) {
      CollectSightings collector = new CollectSightings(new TypoPlanter(pairs), out);
      LanguagesAndFormats installed = new LanguagesAndFormats();
      for (Path project : projects.sorted().toList()) {
        collector.collect(project.getFileName().toString(), project.toRealPath(), installed);
      }
    }
  }

  private void collect(String project, Path root, LanguagesAndFormats installed)
      throws IOException {
    Linter linter =
        Linter.of(
            new Configuration(
                installed,
                root.resolve("no settings"),
                Settings.NONE,
                Settings.NONE,
                System.err::println,
                note -> {}),
            Severity.WARNING);
    FileWalk walk =
        new FileWalk(
            linter.configuration().setupOf(root).formats(), path -> false, true, (path, e) -> {});
    walk.add(root);
    List<FileWalk.Found> files = new ArrayList<>(walk.files());
    Collections.shuffle(files, random);
    Multiset<String> occurrences = HashMultiset.create();
    List<Sighting> kept = new ArrayList<>();
    int planted = 0;
    for (FileWalk.Found file : files) {
      Optional<FileContent> content = read(linter, file);
      if (content.isEmpty()) {
        continue;
      }
      String path = root.relativize(file.path()).toString();
      String text = content.get().text();
      Format<?> format = linter.formatOf(content.get());
      Checker checker = linter.setupOf(content.get()).checker().plain();
      for (UnknownWord word : unknownWords(text, format, checker)) {
        if (occurrences.add(Casing.lower(word.text()), 1) < MAX_SIGHTINGS_PER_WORD) {
          sighting(project, path, text, word, false).ifPresent(kept::add);
        }
      }
      // Change logs are few and long, and have more than their share of typos.
      boolean isChangelog = FileContext.of(path, Set.of()).is(FileRole.CHANGELOG);
      if (isChangelog || (text.length() < MAX_PLANTED_LENGTH && planted++ < PLANTED_FILES)) {
        TypoPlanter.Planted copy =
            planter.plant(text, format, isChangelog ? TYPOS_IN_CHANGELOG : TYPOS_IN_FILE, random);
        Set<String> left = new HashSet<>(copy.typos());
        for (UnknownWord word : unknownWords(copy.text(), format, checker)) {
          if (left.remove(Casing.lower(word.text()))) {
            sighting(project, path, copy.text(), word, true).ifPresent(kept::add);
          }
        }
      }
    }
    for (Sighting one : kept) {
      int count = one.planted() ? 1 : occurrences.count(one.word());
      out.println(
          new Sighting(
                  project, one.word(), one.fix(), count, one.planted(), one.place(), one.features())
              .row());
    }
  }

  private static Optional<FileContent> read(Linter linter, FileWalk.Found file) {
    try {
      return linter.read(file);
    } catch (IOException e) {
      System.err.println("left out: " + file.name() + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private static List<UnknownWord> unknownWords(String text, Format<?> format, Checker checker) {
    Document document = new Document(format, checker, Severity.WARNING);
    document.update(text, Unchanged.NOTHING);
    return document.unknownWords();
  }

  /** Nothing, for a word on which the networks have no say. */
  private static Optional<Sighting> sighting(
      String project, String path, String text, UnknownWord word, boolean planted) {
    if (!(word.pending() instanceof TypoOdds odds) || odds.isExcused(word.usage().apply(""))) {
      return Optional.empty();
    }
    String around =
        text.substring(
            Math.max(0, word.start() - CONTEXT),
            Math.min(text.length(), word.start() + word.text().length() + CONTEXT));
    double[] features = odds.features(word.usage().apply(odds.nearestFix()), true).toArray();
    return Optional.of(
        new Sighting(
            project,
            Casing.lower(word.text()),
            odds.nearestFix(),
            1,
            planted,
            path + ": " + around,
            features));
  }
}
