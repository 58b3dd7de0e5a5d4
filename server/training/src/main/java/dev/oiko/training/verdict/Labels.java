package dev.oiko.training.verdict;

import dev.oiko.dictionaries.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rows of {@code labels.tsv}, by a project's folder name and a word in lower case. */
record Labels(Map<List<String>, Label> rows) {
  enum Answer {
    REAL,
    FALSE,
    UNCLEAR,
    UNLABELLED
  }

  /** The fixes of a real mistake are in lower case. */
  record Label(Answer answer, List<String> fixes) {
    static final Label NONE = new Label(Answer.UNLABELLED, List.of());
    static final Label UNCLEAR = new Label(Answer.UNCLEAR, List.of());
    static final Label NO_TYPO = new Label(Answer.FALSE, List.of());

    static Label typoFor(String fix) {
      return new Label(Answer.REAL, List.of(fix.toLowerCase(Locale.ROOT)));
    }
  }

  static Labels read(Path file) throws IOException {
    Map<List<String>, Label> rows = new HashMap<>();
    for (List<String> row : Table.read(file, 4)) {
      Answer answer = Answer.valueOf(row.get(2).toUpperCase(Locale.ROOT));
      rows.put(
          List.of(row.get(0).replace('/', '+'), row.get(1)),
          new Label(
              answer, answer == Answer.REAL ? List.of(row.get(3).split("\\|", -1)) : List.of()));
    }
    return new Labels(rows);
  }

  Label of(String project, String word) {
    return rows.getOrDefault(List.of(project, word), Label.NONE);
  }

  /** A word or a fix as the labels have it. */
  static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace('’', '\'').replaceAll("\\s+", " ");
  }
}
