package dev.oiko.training.verdict;

import dev.oiko.check.Checker;
import dev.oiko.dictionaries.Table;
import dev.oiko.file.FileContext;
import dev.oiko.lang.registry.Languages;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.text.Casing;
import dev.oiko.training.edits.Misspelling;
import dev.oiko.training.mine.FixedParagraph;
import dev.oiko.training.mine.MistakeKind;
import dev.oiko.training.verdict.Labels.Label;
import dev.oiko.training.verdict.Sighting.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the words of short texts: mended paragraphs, and the rows of {@code examples.tsv}. */
final class TextSightings {
  private static final Pattern MARKED = Pattern.compile("\\{([^{}]+)}");
  private static final int DRAWS_PER_ROW = 40;

  /** In an editor, a text often ends soon after the word, and in the middle of another. */
  private static final double BEING_TYPED_SHARE = 0.3;

  private static final int MAX_TYPED_AFTER = 20;

  private final Languages languages = new Languages(List.of());
  private final Formats formats = new Formats(SourceCode.Options.DEFAULT);
  private final Random random = new Random(1);

  /** The misspellings that a paragraph's edits mend, lost apostrophes among them. */
  static List<Misspelling> misspellingsIn(FixedParagraph paragraph) {
    return paragraph.edits().stream()
        .filter(
            edit ->
                edit.kind() == MistakeKind.NON_WORD
                    || (edit.kind() == MistakeKind.APOSTROPHE && edit.fix().contains("'")))
        .map(edit -> new Misspelling(Labels.plain(paragraph.typed(edit)), Labels.plain(edit.fix())))
        .toList();
  }

  List<Sighting> ofMended(String project, FixedParagraph paragraph) {
    Map<String, Label> labels = new HashMap<>();
    for (FixedParagraph.Edit edit : paragraph.edits()) {
      List<String> typed = List.of(Labels.plain(paragraph.typed(edit)).strip().split(" ", -1));
      typed.forEach(
          word ->
              labels.put(
                  word,
                  typed.size() == 1 ? Label.typoFor(Labels.plain(edit.fix())) : Label.UNCLEAR));
    }
    List<Encounter> whole = encounters("a.md", paragraph.text(), "");
    List<Sighting> sightings = new ArrayList<>();
    for (Encounter encounter : whole) {
      Encounter seen =
          random.nextDouble() < BEING_TYPED_SHARE
              ? whileTyped(paragraph.text(), encounter)
              : encounter;
      sightings.add(
          new Sighting(
              Source.MENDED, project, seen, labels.getOrDefault(encounter.word(), Label.NONE), 1));
    }
    return sightings;
  }

  private Encounter whileTyped(String text, Encounter encounter) {
    int start = encounter.unknown().start();
    int end =
        Math.min(
            text.length(),
            start + encounter.unknown().text().length() + random.nextInt(MAX_TYPED_AFTER));
    int from = text.lastIndexOf(' ', start - random.nextInt(2 * MAX_TYPED_AFTER) - 1) + 1;
    return encounters("a.md", text.substring(from, end), "").stream()
        .filter(other -> other.word().equals(encounter.word()))
        .findFirst()
        .orElse(encounter);
  }

  /** The file's own comment gives its format. */
  List<Sighting> ofExamples(Path file, List<Misspelling> misspellings) throws IOException {
    List<Sighting> sightings = new ArrayList<>();
    for (List<String> row : Table.read(file, 3)) {
      Matcher marked = MARKED.matcher(row.get(2).replace("\\n", "\n"));
      if (!marked.find()) {
        throw new IOException(file + ": no word is marked in: " + row.get(2));
      }
      String[] choices = marked.group(1).split("\\|", -1);
      boolean isDrawn = choices[0].equalsIgnoreCase("typo");
      int draws = isDrawn ? DRAWS_PER_ROW : choices.length;
      for (int draw = 0; draw < draws; draw++) {
        Misspelling drawn = misspellings.get(random.nextInt(misspellings.size()));
        String[] sides =
            isDrawn
                ? new String[] {Casing.of(choices[0]).applyTo(drawn.typed()), drawn.meant()}
                : choices[draw].split(">", -1);
        String fix = sides[sides.length - 1];
        String text = marked.replaceAll(Matcher.quoteReplacement(sides[0])).replace("<fix>", fix);
        Label label = row.get(1).equals("real") ? Label.typoFor(fix) : Label.NO_TYPO;
        String[] pathAndName =
            (row.get(0).replace("<word>", Casing.lower(sides[0])) + " ").split(" ", -1);
        encounters(pathAndName[0], text, pathAndName[1]).stream()
            .filter(encounter -> encounter.word().equals(Labels.plain(sides[0])))
            .limit(1)
            .forEach(
                encounter ->
                    sightings.add(
                        new Sighting(Source.EXAMPLE, "", encounter, label, 1 / Math.sqrt(draws))));
      }
    }
    return sightings;
  }

  private List<Encounter> encounters(String path, String text, String projectWord) {
    Checker checker =
        new Checker(languages.get(Languages.AUTO), languages)
            .in(FileContext.of(path, Set.of(projectWord)));
    return Encounter.allIn(path, text, formats.find("", path, text).orElseThrow(), checker);
  }
}
