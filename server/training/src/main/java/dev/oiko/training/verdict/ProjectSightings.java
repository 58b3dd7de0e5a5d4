package dev.oiko.training.verdict;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.check.Checker;
import dev.oiko.file.FileRole;
import dev.oiko.lint.FileContent;
import dev.oiko.markup.Format;
import dev.oiko.training.verdict.Labels.Answer;
import dev.oiko.training.verdict.Labels.Label;
import dev.oiko.training.verdict.Sighting.Source;
import dev.oiko.workspace.FileWalk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Collects a project's unknown words, and typos that are planted in some of its files. */
final class ProjectSightings {
  private static final int MAX_KEPT_PER_WORD = 5;
  private static final int PLANTED_FILES = 150;
  private static final int MAX_PLANTED_LENGTH = 80_000;
  private static final int TYPOS_IN_FILE = 8;
  private static final int TYPOS_IN_CHANGELOG = 60;

  /** A false alarm counts for more if it floods, up to so many occurrences. */
  private static final int MAX_FLOOD = 25;

  private ProjectSightings() {}

  static List<Sighting> of(Project project, Labels labels, TypoPlanter planter) throws IOException {
    Random random = new Random(1);
    List<FileWalk.Found> files = new ArrayList<>(project.files());
    Collections.shuffle(files, random);
    Multiset<String> occurrences = HashMultiset.create();
    List<Encounter> kept = new ArrayList<>();
    List<Sighting> sightings = new ArrayList<>();
    int planted = 0;
    for (FileWalk.Found file : files) {
      Optional<FileContent> content = project.read(file);
      if (content.isEmpty()) {
        continue;
      }
      String path = project.root().relativize(file.path()).toString();
      String text = content.get().text();
      Format<?> format = project.linter().formatOf(content.get());
      Checker checker = project.linter().setupOf(content.get()).checker().plain();
      for (Encounter encounter : Encounter.allIn(path, text, format, checker)) {
        if (occurrences.add(encounter.word(), 1) < MAX_KEPT_PER_WORD) {
          kept.add(encounter);
        }
      }
      // Change logs are few and long, and have more than their share of typos.
      boolean isChangelog =
          checker.file().is(FileRole.CHANGELOG) && text.length() >= MAX_PLANTED_LENGTH / 4;
      boolean isEnglish =
          checker.file().language().isEmpty() && !checker.file().is(FileRole.FIXTURE);
      if (isEnglish
          && (isChangelog || text.length() < MAX_PLANTED_LENGTH)
          && planted++ < PLANTED_FILES) {
        TypoPlanter.Planted copy =
            planter.plant(text, format, isChangelog ? TYPOS_IN_CHANGELOG : TYPOS_IN_FILE, random);
        Map<String, String> left = new HashMap<>(copy.fixes());
        for (Encounter encounter : Encounter.allIn(path, copy.text(), format, checker)) {
          String fix = left.remove(encounter.word());
          if (fix != null && !occurrences.contains(encounter.word())) {
            sightings.add(
                new Sighting(Source.PLANTED, project.name(), encounter, Label.typoFor(fix), 1));
          }
        }
      }
    }
    for (Encounter encounter : kept) {
      Label label = labels.of(project.name(), encounter.word());
      int count = occurrences.count(encounter.word());
      double weight = label.answer() == Answer.REAL ? 1 : Math.sqrt(Math.min(MAX_FLOOD, count));
      sightings.add(
          new Sighting(
              Source.FOUND,
              project.name(),
              encounter,
              label,
              weight / Math.min(count, MAX_KEPT_PER_WORD)));
    }
    return sightings;
  }
}
