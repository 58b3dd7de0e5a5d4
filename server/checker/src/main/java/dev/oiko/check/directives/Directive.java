package dev.oiko.check.directives;

import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.markup.Line;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  private static final Pattern ARGUMENT =
      Pattern.compile("[\\p{L}\\p{M}\\d][\\p{L}\\p{M}\\d'’_-]*+");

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
                        hasArguments ? arguments(match.group(3)) : List.of()));
              }
            }
          }
        });
    directives.sort(Comparator.comparingInt(Directive::offset));
    return List.copyOf(directives);
  }

  /** What follows " -- " is a reason, for people. */
  private static List<String> arguments(String text) {
    int reason = text.indexOf(" -- ");
    return ARGUMENT
        .matcher(reason < 0 ? text : text.substring(0, reason))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
