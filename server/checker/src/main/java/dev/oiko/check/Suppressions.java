package dev.oiko.check;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The findings that a document's directives silence. */
final class Suppressions {
  /** A stretch in which the given rules, or without any all rules, are off or on again. */
  private record Switch(int start, int end, boolean off, List<String> rules) {
    boolean concerns(String rule) {
      // The two tiers of spelling are one check to a writer.
      return rules.isEmpty()
          || rules.contains(rule)
          || (rule.equals(Finding.UNKNOWN_WORD) && rules.contains(Finding.SPELLING));
    }
  }

  private final String text;
  private final List<Switch> switches = new ArrayList<>();
  private final NavigableMap<Integer, List<Switch>> lines = new TreeMap<>();
  private final List<Switch> wholeFile = new ArrayList<>();
  private final Set<String> words = new HashSet<>();

  Suppressions(String text) {
    this.text = text;
  }

  /** Adds a directive. They must come in order. */
  void add(Directive directive, int chunkStart) {
    int at = chunkStart + directive.offset();
    List<String> arguments = directive.arguments();
    switch (directive.kind()) {
      case OFF, ON ->
          switches.add(
              new Switch(at, text.length(), directive.kind() == Directive.Kind.OFF, arguments));
      case IGNORE_FILE -> wholeFile.add(new Switch(0, text.length(), true, arguments));
      case IGNORE_LINE -> ignoreLine(at, arguments);
      case IGNORE_NEXT_LINE -> {
        int next = lineEnd(at);
        while (next < text.length() && text.charAt(next) <= ' ') {
          next++;
        }
        ignoreLine(next, arguments);
      }
      case WORDS ->
          arguments.forEach(
              word -> words.add(WordCounts.key(Normalizer.normalize(word, Normalizer.Form.NFC))));
      case LANG -> {}
    }
  }

  private void ignoreLine(int within, List<String> rules) {
    int start = within;
    while (start > 0 && !isLineBreak(start - 1)) {
      start--;
    }
    lines
        .computeIfAbsent(start, unused -> new ArrayList<>())
        .add(new Switch(start, lineEnd(within), true, rules));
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
  boolean silences(String rule, int offset, String prose) {
    Map.Entry<Integer, List<Switch>> line = lines.isEmpty() ? null : lines.floorEntry(offset);
    if ((line != null && covers(line.getValue(), rule, offset))
        || covers(wholeFile, rule, offset)
        || isListed(prose)) {
      return true;
    }
    for (int index = switches.size() - 1; index >= 0; index--) {
      if (switches.get(index).start <= offset && switches.get(index).concerns(rule)) {
        return switches.get(index).off;
      }
    }
    return false;
  }

  private static boolean covers(List<Switch> stretches, String rule, int offset) {
    return !stretches.isEmpty()
        && stretches.stream().anyMatch(stretch -> offset <= stretch.end && stretch.concerns(rule));
  }

  /** A listed word covers its plural and its possessive, in any case. */
  private boolean isListed(String prose) {
    if (words.isEmpty()) {
      return false;
    }
    String key = WordCounts.key(prose);
    return words.contains(key)
        || (key.endsWith("s") && words.contains(key.substring(0, key.length() - 1)));
  }
}
