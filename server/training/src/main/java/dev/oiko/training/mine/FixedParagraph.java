package dev.oiko.training.mine;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A paragraph of Markdown, and the edits with which its authors later mended it. A file has one in
 * JSON on each line; offsets are in code points.
 */
public record FixedParagraph(String text, List<Edit> edits) {
  public record Edit(int start, int end, String fix, MistakeKind kind) {}

  private static final int CONTEXT_CHARS = 30;
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  public static List<FixedParagraph> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> GSON.fromJson(line, FixedParagraph.class))
        .toList();
  }

  static void write(Path file, List<FixedParagraph> paragraphs) throws IOException {
    Files.writeString(
        file,
        paragraphs.stream()
            .map(paragraph -> GSON.toJson(paragraph) + "\n")
            .collect(Collectors.joining()));
  }

  /** What one of its edits replaces. */
  public String typed(Edit edit) {
    return text.substring(offset(edit.start), offset(edit.end));
  }

  /** The paragraph with all its edits made, and so with none left to make. */
  public FixedParagraph mended() {
    StringBuilder mended = new StringBuilder(text);
    Lists.reverse(edits)
        .forEach(edit -> mended.replace(offset(edit.start), offset(edit.end), edit.fix));
    return new FixedParagraph(mended.toString(), List.of());
  }

  /** Whether replacing a range, in UTF-16 units, gives the words that one of the edits gives. */
  public boolean isMendedBy(int start, int end, String fix) {
    return edits.stream()
        .anyMatch(
            edit ->
                wordsAfter(offset(edit.start), offset(edit.end), edit.fix)
                    .equals(wordsAfter(start, end, fix)));
  }

  /** The first mistake with a little of the text on both sides, however its lines are wrapped. */
  String firstMistake() {
    Edit edit = edits.get(0);
    String before = text.substring(0, offset(edit.start)).replaceAll("\\s+", " ");
    String rest = text.substring(offset(edit.start)).replaceAll("\\s+", " ");
    return before.substring(Math.max(0, before.length() - CONTEXT_CHARS))
        + rest.substring(0, Math.min(rest.length(), CONTEXT_CHARS));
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
