package dev.oiko.report;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.text.LineIndex;
import java.util.List;

/** The report for people: the place, the source line with the finding marked, and the fixes. */
final class TextReport implements Report {
  /** How much of a long line is shown on each side of a finding. */
  private static final int CONTEXT_CHARS = 50;

  private static final String BOLD = "1";
  private static final String DIM = "2";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";

  private final boolean colour;
  private final int linesAround;

  TextReport(boolean colour, int linesAround) {
    this.linesAround = linesAround;
    this.colour = colour;
  }

  @Override
  public String render(List<PlacedFinding> findings) {
    StringBuilder report = new StringBuilder();
    for (PlacedFinding placed : findings) {
      Finding finding = placed.finding();
      String accent = finding.severity() == Severity.WARNING ? YELLOW : CYAN;
      report
          .append(
              paint(
                  BOLD,
                  Printable.path(placed.path())
                      + ":"
                      + placed.line()
                      + ":"
                      + placed.column()
                      + ":"))
          .append(' ')
          .append(paint(accent, finding.severity().label() + ":"))
          .append(' ')
          .append(Printable.of(finding.message()))
          .append(' ')
          .append(paint(DIM, "[" + finding.rule() + "]"))
          .append('\n');
      appendLines(report, placed.lines(), placed.line() - 1 - linesAround);
      appendSource(report, placed, accent);
      appendLines(report, placed.lines(), placed.line());
      report.append('\n');
    }
    return report.toString();
  }

  private void appendLines(StringBuilder report, LineIndex lines, int first) {
    for (int line = Math.max(0, first);
        line < Math.min(lines.lineCount(), first + linesAround);
        line++) {
      int start = lines.lineStart(line);
      int end =
          wholeCharacter(lines.text(), Math.min(lines.lineEnd(line), start + 2 * CONTEXT_CHARS));
      String shown =
          lines.text().substring(start, end).strip() + (end < lines.lineEnd(line) ? "…" : "");
      if (!shown.isEmpty()) {
        report.append(paint(DIM, "| " + shown)).append('\n');
      }
    }
  }

  private void appendSource(StringBuilder report, PlacedFinding placed, String accent) {
    Finding finding = placed.finding();
    String text = placed.lines().text();
    int lineStart = placed.lines().lineStart(placed.line() - 1);
    int lineEnd = placed.lines().lineEnd(placed.line() - 1);
    int end = Math.max(finding.start(), Math.min(finding.end(), lineEnd));
    int from = wholeCharacter(text, Math.max(lineStart, finding.start() - CONTEXT_CHARS));
    int to = wholeCharacter(text, Math.min(lineEnd, end + CONTEXT_CHARS));
    String before =
        Printable.of((from > lineStart ? "…" : "") + text.substring(from, finding.start()))
            .stripLeading();
    // A line of a log that starts so would be a workflow command.
    before = before.startsWith("::") ? "…" + before : before;
    String marked = text.substring(finding.start(), end);
    String after = Printable.of(text.substring(end, Math.max(end, to)) + (to < lineEnd ? "…" : ""));
    report.append("  ").append(before).append(paint(accent, marked)).append(after.stripTrailing());
    report.append("\n  ").append(" ".repeat(width(before)));
    report.append(paint(accent, "^".repeat(Math.max(1, width(marked)))));
    List<String> fixes = finding.suggestions();
    if (!fixes.isEmpty()) {
      report.append(' ').append(paint(GREEN, String.join(", ", fixes)));
    }
    report.append('\n');
  }

  private static int wholeCharacter(String text, int offset) {
    return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** How many terminal cells the text takes: none for an accent, two for CJK and emoji. */
  private static int width(String text) {
    return text.codePoints().map(TextReport::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x33FF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF);
    return wide ? 2 : 1;
  }

  @Override
  public String closing(Summary summary) {
    return summary.checked() == 0 && summary.failed() > 0
        ? ""
        : paint(BOLD, summary.describe()) + "\n";
  }

  private String paint(String style, String text) {
    String safe = Printable.of(text);
    return colour ? "\u001B[" + style + "m" + safe + "\u001B[0m" : safe;
  }
}
