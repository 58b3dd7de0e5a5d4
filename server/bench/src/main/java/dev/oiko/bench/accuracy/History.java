package dev.oiko.bench.accuracy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the mistakes that a repository's own commits mended. No checker has a say in it. */
final class History {
  private static final List<String> LOG =
      List.of(
          "git log --no-merges --no-renames --no-ext-diff --format= --patch --unified=12 --regexp-ignore-case --extended-regexp --grep=typo|grammar|spelling -- *.md"
              .split(" ", -1));

  /** Sentences without markup, so that checkers of plain text are not at a loss. */
  private static final Pattern PROSE = Pattern.compile("[A-Z][A-Za-z\\d ,.;:?!'\"()%-]{40,}[.:?!]");

  private History() {}

  static List<Mend> mendsOf(Path clone) throws IOException, InterruptedException {
    List<Mend> mends = new ArrayList<>();
    List<String> paragraph = new ArrayList<>();
    for (String line : Commands.linesOf(LOG, clone, 0)) {
      if (line.matches("[-+ ].*\\S.*")) {
        paragraph.add(line);
      } else {
        mendIn(paragraph).ifPresent(mends::add);
        paragraph.clear();
      }
    }
    mendIn(paragraph).ifPresent(mends::add);
    return mends;
  }

  private static Optional<Mend> mendIn(List<String> patch) {
    String before = textWithout("+", patch);
    return PROSE.matcher(before).matches()
        ? Mend.between(before, textWithout("-", patch))
        : Optional.empty();
  }

  /** One side of a paragraph's patch, on one line and without the mark of a list item. */
  private static String textWithout(String sign, List<String> patch) {
    List<String> lines =
        patch.stream()
            .filter(line -> !line.startsWith(sign))
            .map(line -> line.substring(1))
            .toList();
    return String.join(" ", lines)
        .replace('’', '\'')
        .replaceAll("\\s+", " ")
        .strip()
        .replaceFirst("^[-*] ", "");
  }
}
