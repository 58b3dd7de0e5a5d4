package dev.oiko.markup.source;

import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way in which a programming language sets text apart from code.
 *
 * @param triggers the characters that the opener can start with
 * @param seconds the characters that can come next; empty for any
 * @param closer the text that ends it, given the opener's match; empty if the opener is all of it
 */
record Delimiter(
    Kind kind,
    String triggers,
    String seconds,
    Pattern opener,
    Function<Matcher, String> closer,
    Set<Trait> traits) {
  enum Kind {
    COMMENT,
    /** A string that documents, and is read as a comment. */
    DOCSTRING,
    STRING,
    /** A character, a regular expression, or other text that is never prose. */
    LITERAL,
    // The parts of an element of JSX. No opener matches them: JsxScanner finds them.
    JSX_TEXT,
    JSX_ATTRIBUTE,
    /** An expression, or an element that stands in its sentence for something. */
    JSX_OBJECT,
    /** A tag that ends a block. */
    JSX_BREAK
  }

  enum Trait {
    /** A backslash keeps the next character from closing it. */
    ESCAPES,
    MULTILINE,
    NESTS,
    /** It may hold code in <code>${...}</code>, <code>#{...}</code> or {@code $(...)}. */
    INTERPOLATES,
    /** The closer is a regular expression. */
    PATTERN_CLOSER
  }

  /** The closer of a comment that runs to the end of its line. */
  static final String LINE_END = "\n";

  static Delimiter of(
      Kind kind,
      String triggers,
      String opener,
      Function<Matcher, String> closer,
      Trait... traits) {
    return new Delimiter(
        kind, triggers, "", Pattern.compile(opener, Pattern.MULTILINE), closer, Set.of(traits));
  }

  static Delimiter of(Kind kind, String triggers, String opener, String closer, Trait... traits) {
    return of(kind, triggers, opener, match -> closer, traits);
  }

  static Delimiter line(String triggers, String opener) {
    return of(Kind.COMMENT, triggers, opener, LINE_END);
  }

  static Delimiter block(String opener, String closer) {
    return of(Kind.COMMENT, opener.substring(0, 1), Pattern.quote(opener), closer, Trait.MULTILINE);
  }

  static Delimiter nested(String opener, String closer) {
    return of(
        Kind.COMMENT,
        opener.substring(0, 1),
        Pattern.quote(opener),
        closer,
        Trait.MULTILINE,
        Trait.NESTS);
  }

  /** A string between two of the same quote. */
  static Delimiter quoted(String quote, Trait... traits) {
    return of(Kind.STRING, quote.substring(0, 1), Pattern.quote(quote), quote, traits);
  }

  static Delimiter literal(String triggers, String pattern) {
    return of(Kind.LITERAL, triggers, pattern, "");
  }

  /** Spares the opener most of its tries, where its trigger is as common as a letter is. */
  Delimiter followedBy(String characters) {
    return new Delimiter(kind, triggers, characters, opener, closer, traits);
  }

  boolean mayOpenWith(char first, char second) {
    return triggers.indexOf(first) >= 0 && (seconds.isEmpty() || seconds.indexOf(second) >= 0);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
