package dev.oiko.check.directives;

import dev.oiko.check.chunks.Chunks;
import dev.oiko.finding.Finding;
import dev.oiko.markup.CommentStyle;
import dev.oiko.text.LineIndex;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a directive can go that silences a finding. A comment does not fit everywhere, so
 * each place is tried: the chunk is read again with the directive in it.
 */
public final class DirectivePlacer {
  private final Chunks<?, ?>.Chunk chunk;
  private final String source;
  private final CommentStyle style;
  private final Finding finding;
  private final String newline;

  public DirectivePlacer(
      Chunks<?, ?>.Chunk chunk, CommentStyle style, Finding finding, String newline) {
    this.chunk = chunk;
    this.source = chunk.text();
    this.style = style;
    this.finding = finding;
    this.newline = newline;
  }

  /** The insertions, in order and with offsets in the document; empty if no place will do. */
  public List<Insertion> find() {
    String prose = proseOf(chunk.read());
    return candidates().stream()
        .filter(insertions -> works(insertions, prose))
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(insertion -> new Insertion(chunk.start() + insertion.offset(), insertion.text()))
        .toList();
  }

  private List<List<Insertion>> candidates() {
    LineIndex lines = LineIndex.of(source);
    int line = lines.lineOf(finding.start() - chunk.start());
    String target = Directive.naming(finding.rule(), finding.text());
    String thisLine = "oiko:ignore-line " + target;
    String nextLine = "oiko:ignore-next-line " + target;
    int start = lines.lineStart(line);
    int end = lines.lineEnd(line);
    // What ends a table's row or makes a hard line break must stay last.
    while (end > start && " \t|\\".indexOf(source.charAt(end - 1)) >= 0) {
      end--;
    }
    List<List<Insertion>> candidates = new ArrayList<>();
    if (style.place() == CommentStyle.Place.ANYWHERE) {
      candidates.add(List.of(new Insertion(end, " " + thisLine)));
      candidates.add(List.of(new Insertion(end, " " + style.around(thisLine))));
    }
    if (style.place() != CommentStyle.Place.OWN_PARAGRAPH) {
      candidates.add(List.of(new Insertion(start, ownLine(nextLine, start))));
    }
    String gap = style.place() == CommentStyle.Place.OWN_PARAGRAPH ? newline : "";
    String ended = lines.lineStart(lines.lineCount() - 1) == source.length() ? "" : newline + gap;
    candidates.add(
        List.of(
            new Insertion(0, ownLine("oiko:off " + target, 0) + gap),
            new Insertion(source.length(), ended + ownLine("oiko:on " + target, 0) + gap)));
    return candidates;
  }

  /** A line with a comment, indented as the one at {@code lineStart}. */
  private String ownLine(String directive, int lineStart) {
    int end = lineStart;
    while (source.startsWith(" ", end) || source.startsWith("\t", end)) {
      end++;
    }
    return source.substring(lineStart, end) + style.around(directive) + newline;
  }

  /** Whether the directives are seen, silence the finding, and leave the prose as it was. */
  private boolean works(List<Insertion> insertions, String prose) {
    StringBuilder edited = new StringBuilder(source);
    int offset = finding.start() - chunk.start();
    for (int index = insertions.size() - 1; index >= 0; index--) {
      Insertion insertion = insertions.get(index);
      edited.insert(insertion.offset(), insertion.text());
      offset += insertion.offset() <= offset ? insertion.text().length() : 0;
    }
    ProseCollector content = chunk.readInstead(edited.toString());
    Suppressions suppressions = new Suppressions(edited.toString());
    Directive.in(content).forEach(directive -> suppressions.add(directive, 0));
    return suppressions.silences(finding.rule(), offset, finding.text())
        && !suppressions.silences(finding.rule(), edited.length() + 1, finding.text())
        && proseOf(content).equals(prose);
  }

  private static String proseOf(ProseCollector content) {
    StringBuilder letters = new StringBuilder();
    for (Prose block : content.blocks()) {
      block.text().codePoints().filter(Character::isLetter).forEach(letters::appendCodePoint);
    }
    return letters.toString();
  }
}
