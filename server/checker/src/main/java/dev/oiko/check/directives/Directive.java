package dev.oiko.check.directives;

import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.markup.Line;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An instruction to the checker, in a comment.
 *
 * @param offset where it starts in its chunk
 * @param arguments rule ids, words or a language's tag
 */
public record Directive(Kind kind, int offset, List<String> arguments) {
  public enum Kind {
    OFF,
    ON,
    IGNORE_LINE,
    IGNORE_NEXT_LINE,
    IGNORE_FILE,
    WORDS,
    LANG
  }

  private static final Map<String, Kind> OURS =
      Map.of(
          "off",
          Kind.OFF,
          "on",
          Kind.ON,
          "ignore-line",
          Kind.IGNORE_LINE,
          "ignore-next-line",
          Kind.IGNORE_NEXT_LINE,
          "ignore-file",
          Kind.IGNORE_FILE,
          "words",
          Kind.WORDS,
          "lang",
          Kind.LANG);

  private static final Map<String, Kind> CSPELL =
      Map.of(
          "disable",
          Kind.OFF,
          "enable",
          Kind.ON,
          "disable-line",
          Kind.IGNORE_LINE,
          "disable-next-line",
          Kind.IGNORE_NEXT_LINE,
          "disable-next",
          Kind.IGNORE_NEXT_LINE,
          "ignore",
          Kind.WORDS,
          "words",
          Kind.WORDS,
          "word",
          Kind.WORDS);

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\d][\\p{L}\\p{M}\\d'’_-]*+");

  /** A rule's id, and perhaps the only text that is meant: {@code repeated-word=the_the}. */
  private static final Pattern RULE =
      Pattern.compile(WORD.pattern() + "(?:=" + WORD.pattern() + ")?");

  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}\\d]++");

  /** The argument that names a rule's findings on one text. Any comment can hold it. */
  static String naming(String rule, String text) {
    String words =
        LETTERS
            .matcher(Casing.lower(Normalizer.normalize(text, Normalizer.Form.NFC)))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining("_"));
    return words.isEmpty() ? rule : rule + "=" + words;
  }

  /** The directives in the comments of a chunk. */
  public static List<Directive> in(ProseCollector content) {
    List<Directive> directives = new ArrayList<>();
    content.forEachComment(
        (start, end) -> {
          for (Line line : Line.of(content.source(), start, end)) {
            for (Matcher match = DirectiveSyntax.PATTERN.matcher(line.text()); match.find(); ) {
              boolean ours = match.group(1).equals("oiko");
              Kind kind =
                  ours ? OURS.get(match.group(2)) : CSPELL.get(Casing.lower(match.group(2)));
              // One in backticks is talked about, not meant.
              if (kind != null
                  && !line.text().startsWith("`", match.start() - 1)
                  && !line.text().startsWith("{@code ", match.start() - 7)) {
                boolean hasArguments = ours || kind == Kind.WORDS;
                directives.add(
                    new Directive(
                        kind,
                        line.start() + match.start(),
                        hasArguments ? arguments(kind, match.group(3)) : List.of()));
              }
            }
          }
        });
    directives.sort(Comparator.comparingInt(Directive::offset));
    return List.copyOf(directives);
  }

  /** What follows " -- " is a reason, for people. */
  private static List<String> arguments(Kind kind, String text) {
    int reason = text.indexOf(" -- ");
    return (kind == Kind.WORDS || kind == Kind.LANG ? WORD : RULE)
        .matcher(reason < 0 ? text : text.substring(0, reason))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
