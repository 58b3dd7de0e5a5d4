package dev.oiko.check.directives;

import dev.oiko.finding.Finding;
import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.text.WordKeys;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The findings that a document's directives silence. */
public final class Suppressions {
  /** Stands for all rules, in a directive that names none. */
  private static final String ALL = "";

  /** How many directives for the next line may stand above each other. */
  private static final int MAX_STACKED = 20;

  /** A line, up to its end, on which some rules are silent. */
  private record Line(int end, Set<String> rules) {}

  private final String text;

  /** For each rule, where it is turned off or on again. */
  private final Map<String, NavigableMap<Integer, Boolean>> switches = new HashMap<>();

  private final NavigableMap<Integer, Line> lines = new TreeMap<>();
  private final Set<String> wholeFile = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  public Suppressions(String text) {
    this.text = text;
  }

  /** Adds a directive. They must come in order. */
  public void add(Directive directive, int chunkStart) {
    int at = chunkStart + directive.offset();
    List<String> arguments = directive.arguments();
    switch (directive.kind()) {
      case OFF, ON ->
          concerned(arguments)
              .forEach(
                  rule ->
                      switches
                          .computeIfAbsent(rule, unused -> new TreeMap<>())
                          .put(at, directive.kind() == Directive.Kind.OFF));
      case IGNORE_FILE -> wholeFile.addAll(concerned(arguments));
      case IGNORE_LINE -> ignoreLine(at, arguments);
      case IGNORE_NEXT_LINE -> {
        int next = at;
        int stacked = 0;
        do {
          next = nextLine(next);
          ignoreLine(next, arguments);
        } while (isStacked(next) && ++stacked < MAX_STACKED);
      }
      case WORDS ->
          arguments.forEach(
              word -> words.add(WordKeys.of(Normalizer.normalize(word, Normalizer.Form.NFC))));
      case LANG -> {}
    }
  }

  /** The two tiers of spelling are one check to a writer. */
  private static List<String> concerned(List<String> rules) {
    List<String> concerned = new ArrayList<>();
    for (String argument : rules) {
      String[] parts = argument.split("=", 2);
      String named = parts.length == 1 ? "" : parts[1];
      concerned.add(Directive.naming(parts[0], named));
      if (parts[0].equals(Finding.SPELLING)) {
        concerned.add(Directive.naming(Finding.UNKNOWN_WORD, named));
      }
    }
    return rules.isEmpty() ? List.of(ALL) : concerned;
  }

  /** Where the text of the next line that is not blank starts. */
  private int nextLine(int from) {
    int next = lineEnd(from);
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    return next;
  }

  /** Whether a line is only one more directive for the line after it. */
  private boolean isStacked(int start) {
    String line = text.substring(start, lineEnd(start));
    return line.contains("oiko:ignore-next-line") && DirectiveSyntax.isDirective(line);
  }

  private void ignoreLine(int within, List<String> rules) {
    Line line = lineAt(within);
    if (line == null) {
      int start = within;
      while (start > 0 && !isLineBreak(start - 1)) {
        start--;
      }
      line = new Line(lineEnd(within), new HashSet<>());
      lines.put(start, line);
    }
    line.rules.addAll(concerned(rules));
  }

  private @Nullable Line lineAt(int offset) {
    Map.Entry<Integer, Line> last = lines.isEmpty() ? null : lines.floorEntry(offset);
    return last != null && offset <= last.getValue().end ? last.getValue() : null;
  }

  private int lineEnd(int from) {
    int end = from;
    while (end < text.length() && !isLineBreak(end)) {
      end++;
    }
    return end;
  }

  private boolean isLineBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  /** Whether a finding of the rule, at that offset and on that prose, is not to be reported. */
  public boolean silences(String rule, int offset, String prose) {
    Line line = lineAt(offset);
    if (line == null && wholeFile.isEmpty() && switches.isEmpty()) {
      return isListed(prose);
    }
    Map.Entry<Integer, Boolean> last = null;
    for (String name : List.of(ALL, rule, Directive.naming(rule, prose))) {
      if ((line != null && line.rules.contains(name)) || wholeFile.contains(name)) {
        return true;
      }
      Map.Entry<Integer, Boolean> own = lastSwitch(name, offset);
      if (own != null && (last == null || own.getKey() >= last.getKey())) {
        last = own;
      }
    }
    return (last != null && last.getValue()) || isListed(prose);
  }

  private Map.@Nullable Entry<Integer, Boolean> lastSwitch(String rule, int offset) {
    NavigableMap<Integer, Boolean> known = switches.get(rule);
    return known == null ? null : known.floorEntry(offset);
  }

  /** A listed word covers its plural and its possessive, in any case. */
  private boolean isListed(String prose) {
    if (words.isEmpty()) {
      return false;
    }
    String key = WordKeys.of(prose);
    return words.contains(key)
        || (key.endsWith("s") && words.contains(key.substring(0, key.length() - 1)));
  }
}
