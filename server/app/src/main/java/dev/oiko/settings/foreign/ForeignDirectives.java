package dev.oiko.settings.foreign;

import dev.oiko.finding.Finding;
import dev.oiko.text.Casing;
import dev.oiko.text.LineIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/**
 * The directives of cspell and codespell, and Emacs's {@code LocalWords}. Unlike oiko's own, these
 * hold outside comments too, as in front matter or plain text.
 */
final class ForeignDirectives {
  /** Each directive has one of these before a colon. */
  private static final List<String> MARKS = List.of("spell", "checker", "LocalWords");

  /** One in backticks is talked about, not meant. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?<![\\w`])(?<!\\{@code )(?:(?i:(?:cspell|c?spell-?checker)::?[ \\t]*+|spell::?)([A-Za-z][\\w-]*+)|(codespell:ignore[\\w-]*+|LocalWords:))(.*?)(?=-->|$)",
          Pattern.MULTILINE);

  private static final Pattern LISTED_WORD = Pattern.compile("[\\p{L}\\p{M}\\d'’]++");
  private static final Pattern EXPRESSION = Pattern.compile("/.*/[gimuy]*+|\\S++");
  private static final Pattern CODESPELL_WORDS = Pattern.compile("\\s++([\\w,]++)");
  private static final int MAX_EXPRESSIONS = 8;

  private final String text;
  private final LineIndex lines;
  private final BitSet silenced = new BitSet();
  private final Set<String> words = new HashSet<>();
  private final Set<String> dictionaries = new HashSet<>();
  private final Map<Integer, List<String>> wordsByLine = new HashMap<>();
  private final List<ForeignPattern> ignored = new ArrayList<>();
  private final List<ForeignPattern> included = new ArrayList<>();
  private boolean allowsCompounds;

  /** Where checking was turned off; negative while it is on. */
  private int offFrom = -1;

  private ForeignDirectives(String text) {
    this.text = text;
    this.lines = LineIndex.of(text);
  }

  static List<Allowance> in(String text) {
    int[] colons = markedColons(text);
    if (colons.length == 0) {
      return List.of();
    }
    ForeignDirectives directives = new ForeignDirectives(text);
    IntStream.of(colons).map(directives.lines::lineOf).distinct().forEach(directives::readLine);
    return directives.allowances();
  }

  /** An editor asks this of the whole text at each keystroke, so it makes one quick pass. */
  private static int[] markedColons(String text) {
    IntStream.Builder marked = IntStream.builder();
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      for (String mark : MARKS) {
        if (text.regionMatches(true, colon - mark.length(), mark, 0, mark.length())) {
          marked.add(colon);
        }
      }
    }
    return marked.build().toArray();
  }

  private void readLine(int line) {
    Matcher directive = DIRECTIVE.matcher(text).region(lines.lineStart(line), lines.lineEnd(line));
    while (directive.find()) {
      read(directive);
    }
  }

  private void read(MatchResult directive) {
    String name =
        Casing.lower(directive.group(directive.group(1) != null ? 1 : 2)).replaceAll("[-_]", "");
    String rest = directive.group(3);
    int line = lines.lineOf(directive.start());
    switch (name) {
      case "disable" -> offFrom = offFrom < 0 ? directive.start() : offFrom;
      case "enable" -> turnOn(directive.start());
      case "disableline" -> silence(line);
      case "disablenext", "disablenextline" -> silence(line + 1);
      case "word", "words", "ignore", "ignoreword", "ignorewords", "localwords:" ->
          LISTED_WORD
              .matcher(rest)
              .results()
              .forEach(word -> words.add(Exceptions.folded(word.group())));
      case "dictionary", "dictionaries" -> dictionaries.addAll(List.of(rest.split("[,\\s]", 0)));
      case "ignoreregexp" -> addExpression(rest, ignored);
      case "includeregexp" -> addExpression(rest, included);
      case "enablecompoundwords", "enableallowcompoundwords" -> allowsCompounds = true;
      case "codespell:ignore" -> ignoreOn(line, rest);
      case "codespell:ignorenextline" -> ignoreOn(line + 1, rest);
      default -> {
        return;
      }
    }
    silenced.set(directive.start(), directive.end(directive.group(1) != null ? 1 : 2));
  }

  private void turnOn(int offset) {
    if (offFrom >= 0) {
      silenced.set(offFrom, offset);
    }
    offFrom = -1;
  }

  private void silence(int line) {
    if (line < lines.lineCount()) {
      silenced.set(lines.lineStart(line), lines.lineEnd(line));
    }
  }

  private void ignoreOn(int line, String rest) {
    Matcher listed = CODESPELL_WORDS.matcher(rest);
    if (listed.lookingAt()) {
      wordsByLine.put(line, List.of(Casing.lower(listed.group(1)).split(",", 0)));
    } else {
      silence(line);
    }
  }

  private void addExpression(String rest, List<ForeignPattern> patterns) {
    Matcher expression = EXPRESSION.matcher(rest.strip());
    try {
      if (patterns.size() < MAX_EXPRESSIONS && expression.lookingAt()) {
        patterns.add(new ForeignPattern(RegexDialects.ofCspell(expression.group()), reason -> {}));
      }
    } catch (PatternSyntaxException e) {
      // To cspell, too, an expression that cannot be read matches nothing.
    }
  }

  private List<Allowance> allowances() {
    turnOn(text.length());
    List<Allowance> all = new ArrayList<>();
    all.add(subject -> Allowance.within(silenced).or(listed(subject)));
    ignored.forEach(pattern -> all.add(Allowance.ofText(pattern)));
    if (!included.isEmpty()) {
      all.add(Allowance.ofAllBut(included));
    }
    if (allowsCompounds) {
      all.add(Allowance.ofCompounds());
    }
    return all;
  }

  private Predicate<Finding> listed(Allowance.Subject subject) {
    for (String name : dictionaries) {
      subject
          .dictionaries()
          .getOrDefault(name, List::of)
          .get()
          .forEach(word -> words.add(Exceptions.folded(word)));
    }
    return finding ->
        finding.isAboutAWord()
            && (words.contains(Exceptions.folded(finding.text()))
                || wordsByLine
                    .getOrDefault(lines.lineOf(finding.start()), List.of())
                    .contains(Casing.lower(finding.text())));
  }
}
