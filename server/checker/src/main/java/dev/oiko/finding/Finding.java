package dev.oiko.finding;

import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something wrong in a document. Offsets are in UTF-16 units, and the end is exclusive. */
public final class Finding {
  /** The rule of a likely typo. */
  public static final String SPELLING = "spelling";

  /** The rule of a word that is not in the dictionary, but is probably a name or jargon. */
  public static final String UNKNOWN_WORD = "unknown-word";

  /** The rule of a directive that asks for a language that is not installed. */
  public static final String MISSING_LANGUAGE = "missing-language";

  /** The rule of a paragraph that seems to be in a language that is not installed. */
  public static final String FOREIGN_LANGUAGE = "foreign-language";

  /**
   * What a finding says, apart from its place.
   *
   * @param doubt why its first suggestion is not to be applied unseen; null if it may be
   */
  public record Content(
      String rule,
      Severity severity,
      String message,
      @Nullable Doubt doubt,
      Supplier<List<String>> suggestions) {
    public Content withDoubt(@Nullable Doubt other) {
      return new Content(rule, severity, message, other, suggestions);
    }

    /** Whether it comes from the speller or from autocorrect. */
    public boolean isAboutSpelling() {
      return rule.equals(SPELLING) || rule.equals(UNKNOWN_WORD);
    }

    Content withSeverity(Severity chosen) {
      return new Content(rule, chosen, message, doubt, suggestions);
    }
  }

  private final int chunkStart;
  private final Excerpt excerpt;
  private final Content content;

  public Finding(int chunkStart, Excerpt excerpt, Content content) {
    this.chunkStart = chunkStart;
    this.excerpt = excerpt;
    this.content = content;
  }

  public int start() {
    return chunkStart + excerpt.sourceStart();
  }

  public int end() {
    return chunkStart + excerpt.sourceEnd();
  }

  /** What is in the range as a reader sees it, without markup. */
  public String text() {
    return excerpt.text();
  }

  /** Whether it comes from the speller or from autocorrect. */
  public boolean isAboutSpelling() {
    return content.isAboutSpelling();
  }

  /** Whether it is about the spelling of one word, so that listing the word would clear it. */
  public boolean isAboutAWord() {
    return isAboutSpelling() && text().indexOf(' ') < 0;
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
    return content.doubt == null;
  }

  /** Why it is not sure; null if it is. */
  public @Nullable Doubt doubt() {
    return content.doubt;
  }

  /** The label that the text is a part of, such as a heading that links may point at. */
  public Optional<Label> label() {
    return Optional.ofNullable(excerpt.label());
  }

  public Finding withDoubt(@Nullable Doubt doubt) {
    return new Finding(chunkStart, excerpt, content.withDoubt(doubt));
  }

  /** Replacements for exactly this range, best first. For a hint, this call starts the search. */
  public List<String> suggestions() {
    List<String> all = content.suggestions.get();
    // One that would break the markup has been left as the source stands.
    return excerpt.hasMarkup()
        ? all.stream().filter(fix -> !fix.equals(excerpt.source())).toList()
        : all;
  }

  /** The findings whose fixes can all be applied unseen: those that are sure and do not overlap. */
  public static List<Finding> sureAndApart(List<Finding> inOrder) {
    List<Finding> chosen = new ArrayList<>();
    for (Finding finding : inOrder) {
      if (finding.isSure()
          && (chosen.isEmpty() || chosen.get(chosen.size() - 1).end() <= finding.start())) {
        chosen.add(finding);
      }
    }
    return chosen;
  }

  @Override
  public String toString() {
    return start() + "-" + end() + " " + rule() + (isSure() ? " (sure): " : ": ") + message();
  }
}
