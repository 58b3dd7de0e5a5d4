package dev.oiko.lang.en.grammar;

import static java.util.Objects.requireNonNull;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The rules of {@code rules.txt}. Their patterns are indexed by their rarest tokens, so the work on
 * a sentence depends on its words and not on how many rules there are.
 */
final class RuleBook {
  static final RuleBook ENGLISH = new RuleBook(Resources.rows(RuleBook.class, "rules.txt"));

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, Choice> choices = new HashMap<>();
  private final Map<String, List<Correction>> byWord = new HashMap<>();
  private final Map<Tag, List<Correction>> byTag = new EnumMap<>(Tag.class);
  private int patterns;

  private RuleBook(List<String> lines) {
    for (int first = 0, end; first < lines.size(); first = end) {
      end = first + 1;
      while (end < lines.size() && lines.get(end).startsWith(" ")) {
        end++;
      }
      List<String> entry = lines.subList(first, end);
      try {
        if (entry.get(0).startsWith("@")) {
          readClass(entry);
        } else {
          readRule(entry);
        }
      } catch (RuntimeException e) {
        throw new IllegalStateException("rules.txt, " + entry.get(0) + ": " + e, e);
      }
    }
  }

  private void readClass(List<String> entry) {
    String[] fields = String.join("", entry).replace("  ", " ").split(" ", 0);
    choices.put(fields[0], new Choice(Arrays.copyOfRange(fields, 1, fields.length), choices));
  }

  private void readRule(List<String> entry) {
    String[] head = entry.get(0).split(" ", 3);
    Rule rule =
        new Rule(
            head[0],
            head[1].equals("warning"),
            head[2],
            fields(entry, "wrong"),
            fields(entry, "right"));
    rules.put(rule.id(), rule);
    List<TokenPattern> exceptions = new ArrayList<>();
    for (String exception : fields(entry, "unless")) {
      exceptions.add(new TokenPattern(exception, this::choice));
    }
    for (String match : fields(entry, "match")) {
      int arrow = match.indexOf(" => ");
      int gain = match.indexOf(" if gain ");
      String templates = match.substring(arrow + " => ".length(), gain < 0 ? match.length() : gain);
      index(
          new Correction(
              rule,
              patterns++,
              new TokenPattern(match.substring(0, arrow), this::choice),
              exceptions,
              List.of(templates.split("\\|", -1)),
              gain < 0
                  ? Double.NEGATIVE_INFINITY
                  : Integer.parseInt(match.substring(gain + " if gain ".length()))));
    }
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

  private Choice choice(String text) {
    return choices.computeIfAbsent(text, unused -> new Choice(text.split("\\|", -1), choices));
  }

  private void index(Correction correction) {
    Choice trigger = correction.pattern().trigger();
    for (String word : trigger.words()) {
      byWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(correction);
    }
    for (Tag tag : Tag.values()) {
      if ((trigger.tags() & tag.bit()) != 0) {
        byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(correction);
      }
    }
  }

  List<Rule> rules() {
    return List.copyOf(rules.values());
  }

  Rule rule(String id) {
    return requireNonNull(rules.get(id), id);
  }

  /** What the patterns find, in the order of the file. */
  Collection<Mistake> check(Sentence sentence, Lexicon lexicon, NGrams ngrams) {
    SortedMap<Long, Mistake> found = new TreeMap<>();
    for (int at = 0; at <= sentence.end(); at++) {
      for (int source = 0; source < 2; source++) {
        List<Correction> reached =
            source == 0 ? byWord.get(sentence.word(at).text) : byTag.get(sentence.tag(at));
        for (int index = 0; reached != null && index < reached.size(); index++) {
          Correction correction = reached.get(index);
          TokenPattern.Range range = correction.pattern().matchAround(sentence, at);
          if (range != null) {
            correction
                .apply(sentence, range, lexicon, ngrams)
                .ifPresent(
                    mistake ->
                        found.putIfAbsent((long) correction.order() << 32 | range.from(), mistake));
          }
        }
      }
    }
    return found.values();
  }
}
