package dev.oiko.markup.scan;

import dev.oiko.text.Label;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The markup within a paragraph, as a table of patterns. At each place the first that matches wins.
 *
 * <p>A pattern must bound its repetitions, or time would be quadratic on text full of openers.
 */
public final class InlineSyntax {
  /** As a trigger, the first letter of any word. */
  public static final String WORD_START = "\u0001";

  private static final int MAX_NESTING = 8;

  /** What a match is. */
  private enum Role {
    OPAQUE,
    MARKUP,
    NAME,
    ASIDE,
    ESCAPE,
    ENTITY,
    GAP,
    STOP,
    REFERENCE
  }

  /** A pattern, which is only tried at the characters in {@code triggers}. */
  public static final class Rule {
    private final Role role;
    private final String triggers;
    private final Pattern pattern;

    private Rule(Role role, String triggers, String pattern) {
      this.role = role;
      this.triggers = triggers;
      this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    }
  }

  /** Code or the like, which is part of the sentence. */
  public static Rule opaque(String triggers, String pattern) {
    return new Rule(Role.OPAQUE, triggers, pattern);
  }

  /** Markup that a reader does not see, around the prose in group 1 if there is one. */
  public static Rule markup(String triggers, String pattern) {
    return new Rule(Role.MARKUP, triggers, pattern);
  }

  /** Markup around a word, in group 1, that is as likely the name of something as it is prose. */
  public static Rule name(String triggers, String pattern) {
    return new Rule(Role.NAME, triggers, pattern);
  }

  /** Markup around prose, in group 1, that is not part of the sentence: a footnote, say. */
  public static Rule aside(String triggers, String pattern) {
    return new Rule(Role.ASIDE, triggers, pattern);
  }

  /** Markup that parts two words. */
  public static Rule gap(String triggers, String pattern) {
    return new Rule(Role.GAP, triggers, pattern);
  }

  /** Markup that ends a block. */
  public static Rule stop(String triggers, String pattern) {
    return new Rule(Role.STOP, triggers, pattern);
  }

  /** A link whose text, in group 1, is also the label that it goes by. */
  public static Rule reference(String triggers, String pattern) {
    return new Rule(Role.REFERENCE, triggers, pattern);
  }

  /** A backslash before ASCII punctuation. */
  public static final Rule ESCAPE = new Rule(Role.ESCAPE, "\\", "\\\\(\\p{Punct})");

  /** A character reference of HTML. */
  public static final Rule ENTITY = new Rule(Role.ENTITY, "&", CharacterReferences.PATTERN);

  /** Code between equal runs of backticks. */
  public static final Rule BACKTICKS = opaque("`", "(?<!`)(`{1,3}+)(?!`).{1,400}?(?<!`)\\1(?!`)");

  /** The tags of Jinja, Liquid, Handlebars, Hugo, ERB and their like. */
  public static final Rule TEMPLATE_TAG =
      opaque("{<", "\\{\\{.{0,500}?\\}\\}+|\\{%.{0,500}?%\\}|\\{#\\s.{0,500}?#\\}|<%.{0,500}?%>");

  private final List<Rule> rules;
  private final boolean[] isTrigger = new boolean[128];

  public InlineSyntax(Rule... rules) {
    this.rules = List.of(rules);
    this.rules.forEach(rule -> rule.triggers.chars().forEach(c -> isTrigger[c] = true));
  }

  /** Adds a range of the chunk to the current block. */
  public void read(ProseCollector out, int start, int end) {
    read(out, start, end, 0);
  }

  private void read(ProseCollector out, int start, int end, int depth) {
    String source = out.source();
    int plain = start;
    for (int index = start; index < end && depth < MAX_NESTING; index++) {
      char c = source.charAt(index);
      boolean wordStart =
          isTrigger[1]
              && c >= 'a'
              && c <= 'z'
              && (index == 0 || !Character.isLetter(source.charAt(index - 1)));
      if (!wordStart && (c >= isTrigger.length || !isTrigger[c])) {
        continue;
      }
      for (Rule rule : rules) {
        Matcher match =
            rule.triggers.indexOf(wordStart ? 1 : c) < 0 ? null : rule.pattern.matcher(source);
        if (match != null && match.region(index, end).useTransparentBounds(true).lookingAt()) {
          out.text(plain, index);
          apply(rule.role, match, out, depth);
          plain = match.end();
          index = plain - 1;
          break;
        }
      }
    }
    out.text(plain, end);
  }

  private void apply(Role role, Matcher match, ProseCollector out, int depth) {
    switch (role) {
      case OPAQUE -> out.opaque(match.start(), match.end());
      case NAME -> {
        out.text(match.start(1), match.end(1));
        out.code(match.start(1), match.end(1));
      }
      case STOP -> out.endBlock();
      case REFERENCE -> {
        out.label(match.start(1), match.end(1), Label.Kind.REFERENCE, match.group(1));
        read(out, match.start(1), match.end(1), depth + 1);
      }
      case GAP -> out.space(match.start(), match.end());
      case ESCAPE -> out.substitute(match.start(), match.end(), match.group(1));
      case ENTITY -> CharacterReferences.read(out, match);
      case ASIDE -> out.aside(() -> read(out, match.start(1), match.end(1), depth + 1));
      case MARKUP -> {
        if (match.groupCount() > 0 && match.start(1) >= 0) {
          out.code(match.start(), match.start(1));
          read(out, match.start(1), match.end(1), depth + 1);
          out.code(match.end(1), match.end());
        }
      }
    }
  }
}
