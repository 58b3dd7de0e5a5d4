package dev.oiko.cli.explain;

import dev.oiko.check.explain.Explanation;
import dev.oiko.finding.Finding;
import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import dev.oiko.text.LineIndex;
import dev.oiko.text.Prose;
import java.util.ArrayList;
import java.util.List;

/** Puts the checker's account of a text into lines for people. */
record ExplanationText(Explanation explanation, LineIndex lines) {
  /** A longer word does not push the verdicts on the others to the right. */
  private static final int MAX_WORD_COLUMN = 24;

  /** Every block of prose. */
  List<String> ofFile() {
    return explanation.blocks().isEmpty()
        ? List.of("", "The file has no prose.")
        : explanation.blocks().stream().flatMap(block -> block(block).stream()).toList();
  }

  /** The blocks, words and findings of a line, which counts from 0. */
  List<String> ofLine(int line) {
    List<Explanation.Block> blocks =
        explanation.blocks().stream()
            .filter(block -> touches(block.start(), block.end(), line))
            .toList();
    List<String> output = new ArrayList<>();
    blocks.forEach(block -> output.addAll(block(block)));
    if (blocks.isEmpty()) {
      output.addAll(
          List.of("", "Line " + (line + 1) + " has no prose: it is code, markup or empty."));
    }
    output.addAll(
        words(
            blocks.stream()
                .flatMap(block -> block.words().stream())
                .filter(word -> touches(word.start(), word.end(), line))
                .toList()));
    List<String> findings =
        explanation.outcomes().stream()
            .filter(outcome -> touches(outcome.finding().start(), outcome.finding().end(), line))
            .flatMap(outcome -> outcome(outcome).stream())
            .toList();
    if (!blocks.isEmpty() || !findings.isEmpty()) {
      output.addAll(List.of("", findings.isEmpty() ? "findings: none" : "findings:"));
    }
    output.addAll(findings);
    return output;
  }

  private boolean touches(int start, int end, int line) {
    return lines.lineOf(start) <= line && line <= lastLine(start, end);
  }

  private int lastLine(int start, int end) {
    return lines.lineOf(Math.max(start, end - 1));
  }

  private List<String> block(Explanation.Block block) {
    int first = lines.lineOf(block.start()) + 1;
    int last = lastLine(block.start(), block.end()) + 1;
    return List.of(
        "",
        (first == last ? "line " + first : "lines " + first + "-" + last)
            + " ("
            + Casing.lower(block.role().name()).replace('_', ' ')
            + ", "
            + (block.language().isEmpty()
                ? "in no installed language, so not checked"
                : block.language())
            + "):",
        "  | " + block.prose().replace(String.valueOf(Prose.OPAQUE), "‹code›").strip());
  }

  private static List<String> words(List<Explanation.Word> words) {
    if (words.isEmpty()) {
      return List.of();
    }
    int longest = words.stream().mapToInt(word -> word.text().length()).max().orElseThrow();
    String row = "  %-" + Math.min(longest, MAX_WORD_COLUMN) + "s  %s";
    List<String> output = new ArrayList<>(List.of("", "words:"));
    words.forEach(word -> output.add(row.formatted(word.text(), word.verdict())));
    return output;
  }

  private static List<String> outcome(Explanation.Outcome outcome) {
    Finding finding = outcome.finding();
    List<String> output = new ArrayList<>();
    output.add("  “" + finding.text() + "” [" + finding.rule() + "] " + finding.message());
    if (!finding.suggestions().isEmpty()) {
      output.add("    suggestions: " + String.join(", ", finding.suggestions()));
    }
    output.add(
        outcome.silencedBy() != null
            ? "    not reported: " + outcome.silencedBy()
            : "    " + fate(finding));
    return output;
  }

  private static String fate(Finding finding) {
    String reported =
        switch (finding.severity()) {
          case WARNING -> "reported as a warning";
          case INFO -> "shown in the editor, and with --min-severity info";
          case HINT -> "shown in the editor, and with --min-severity hint";
        };
    Doubt doubt = finding.doubt();
    return reported
        + (doubt == null
            ? "; --fix applies the first suggestion"
            : "; --fix leaves it, because " + doubt.reason());
  }
}
