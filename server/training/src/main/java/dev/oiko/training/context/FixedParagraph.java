package dev.oiko.training.context;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A paragraph of Markdown, and the edits with which its authors later mended it. A file has one in
 * JSON on each line; offsets are in code points.
 */
record FixedParagraph(String text, List<Edit> edits) {
  record Edit(int start, int end, String fix) {}

  static List<FixedParagraph> read(Path file) throws IOException {
    Gson gson = new Gson();
    return Files.readAllLines(file).stream()
        .map(line -> gson.fromJson(line, FixedParagraph.class))
        .toList();
  }

  /** The paragraph with all its edits made, and so with none left to make. */
  FixedParagraph mended() {
    StringBuilder mended = new StringBuilder(text);
    Lists.reverse(edits)
        .forEach(edit -> mended.replace(offset(edit.start), offset(edit.end), edit.fix));
    return new FixedParagraph(mended.toString(), List.of());
  }

  /** Whether replacing a range, in UTF-16 units, gives the words that one of the edits gives. */
  boolean isMendedBy(int start, int end, String fix) {
    return edits.stream()
        .anyMatch(
            edit ->
                wordsAfter(offset(edit.start), offset(edit.end), edit.fix)
                    .equals(wordsAfter(start, end, fix)));
  }

  private String wordsAfter(int start, int end, String fix) {
    return Casing.lower(
            Apostrophes.straighten(text.substring(0, start) + fix + text.substring(end)))
        .strip()
        .replaceAll("\\s+", " ");
  }

  private int offset(int codePoints) {
    return text.offsetByCodePoints(0, codePoints);
  }
}
