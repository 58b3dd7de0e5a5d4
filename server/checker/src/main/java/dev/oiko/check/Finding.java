package dev.oiko.check;

import java.util.List;
import java.util.function.Supplier;

/** Something wrong in a document. Offsets are in UTF-16 units, and the end is exclusive. */
public final class Finding {
  /** The rule of a likely typo. */
  public static final String SPELLING = "spelling";

  /** The rule of a word that is not in the dictionary, but is probably a name or jargon. */
  public static final String UNKNOWN_WORD = "unknown-word";

  /** The rule of a directive that asks for a language that is not installed. */
  public static final String MISSING_LANGUAGE = "missing-language";

  /** What a finding says, apart from its place. */
  record Content(
      String rule,
      Severity severity,
      String message,
      boolean sure,
      Supplier<List<String>> suggestions) {}

  private final int start;
  private final int end;
  private final Content content;

  Finding(int start, int end, Content content) {
    this.start = start;
    this.end = end;
    this.content = content;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The id of the rule, such as {@link #SPELLING}. */
  public String rule() {
    return content.rule;
  }

  public Severity severity() {
    return content.severity;
  }

  public String message() {
    return content.message;
  }

  /** Whether the first suggestion is safe to apply unseen. */
  public boolean isSure() {
    return content.sure;
  }

  /** Replacements for exactly this range, best first. For a hint, this call starts the search. */
  public List<String> suggestions() {
    return content.suggestions.get();
  }

  @Override
  public String toString() {
    return start + "-" + end + " " + rule() + (isSure() ? " (sure): " : ": ") + message();
  }
}
