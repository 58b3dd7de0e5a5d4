package dev.oiko.lang.en.patterns;

import static java.util.Objects.requireNonNull;

import dev.oiko.grammar.Rule;
import dev.oiko.text.Memo;
import dev.oiko.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules of English, from a file for each family. The README beside them has the syntax. */
public final class RuleBook {
  /** In order: of two findings that overlap and are equally severe, the earlier rule's wins. */
  private static final List<String> FILES =
      List.of(
          "classes",
          "slips",
          "word-forms",
          "agreement",
          "word-choice",
          "capitals",
          "commas",
          "compounds",
          "context",
          "spacing");

  public static final RuleBook ENGLISH = new RuleBook();

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, TokenClass> choices = new HashMap<>();
  private final IdentityHashMap<Rule, List<String>> entries = new IdentityHashMap<>();
  private final Memo<PatternIndex> indexes = new Memo<>(4, this::compile);

  private RuleBook() {
    for (String file : FILES) {
      read(Resources.rows(RuleBook.class, file + ".txt"));
    }
  }

  private void read(List<String> lines) {
    for (int first = 0, end; first < lines.size(); first = end) {
      end = first + 1;
      while (end < lines.size() && lines.get(end).startsWith(" ")) {
        end++;
      }
      List<String> entry = lines.subList(first, end);
      String[] head = entry.get(0).split(" ", 3);
      if (head[0].startsWith("@")) {
        readClass(entry);
      } else {
        rules.put(
            head[0],
            new Rule(
                head[0].split("/", 2)[0],
                head[1].equals("warning"),
                head[2],
                fields(entry, "wrong"),
                fields(entry, "right")));
        entries.put(rule(head[0]), entry);
      }
    }
  }

  private void readClass(List<String> entry) {
    String[] fields = String.join("", entry).replace("  ", " ").split(" ", 0);
    choices.put(fields[0], new TokenClass(Arrays.copyOfRange(fields, 1, fields.length), choices));
  }

  /** Takes "all", or "warnings" for a run that has no use for the rest. */
  private synchronized PatternIndex compile(String which) {
    List<RulePattern> patterns = new ArrayList<>();
    for (Rule rule : rules.values()) {
      try {
        if (rule.nearlyAlwaysRight() || which.equals("all")) {
          readPatterns(rule, patterns);
        }
      } catch (RuntimeException e) {
        throw new IllegalStateException("the rule " + rule.id() + ": " + e, e);
      }
    }
    return new PatternIndex(patterns);
  }

  private void readPatterns(Rule rule, List<RulePattern> patterns) {
    List<String> entry = linesOf(rule);
    List<TokenPattern> exceptions = new ArrayList<>();
    for (String exception : fields(entry, "unless")) {
      exceptions.add(new TokenPattern(exception, this::choice));
    }
    for (String match : fields(entry, "match")) {
      int arrow = match.indexOf(" => ");
      int gain = match.indexOf(" if gain ");
      String templates = match.substring(arrow + " => ".length(), gain < 0 ? match.length() : gain);
      patterns.add(
          new RulePattern(
              rule,
              patterns.size(),
              new TokenPattern(match.substring(0, arrow), this::choice),
              exceptions,
              List.of(templates.split("\\|", -1)),
              gain < 0
                  ? Double.NEGATIVE_INFINITY
                  : Integer.parseInt(match.substring(gain + " if gain ".length()))));
    }
  }

  /** A rule's lines in its file. */
  List<String> linesOf(Rule rule) {
    return requireNonNull(entries.get(rule));
  }

  /** A rule's patterns, in the order of their lines. */
  List<RulePattern> patternsOf(Rule rule) {
    List<RulePattern> patterns = new ArrayList<>();
    readPatterns(rule, patterns);
    return patterns;
  }

  private static List<String> fields(List<String> entry, String keyword) {
    String prefix = "  " + keyword + " ";
    List<String> values = new ArrayList<>();
    for (String line : entry) {
      if (line.startsWith(prefix)) {
        values.add(line.substring(prefix.length()));
      }
    }
    return List.copyOf(values);
  }

  synchronized TokenClass choice(String text) {
    return choices.computeIfAbsent(text, unused -> new TokenClass(text.split("\\|", -1), choices));
  }

  public List<Rule> rules() {
    return List.copyOf(rules.values());
  }

  public Rule rule(String id) {
    return requireNonNull(rules.get(id), id);
  }

  public PatternIndex patterns(boolean all) {
    return indexes.get(all ? "all" : "warnings");
  }
}
