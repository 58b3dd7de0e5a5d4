package dev.oiko.markup.latex;

import static java.util.Objects.requireNonNull;

import dev.oiko.markup.scan.Closers;
import dev.oiko.text.ProseCollector;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one chunk of LaTeX. No macro is expanded: commands are known by name, or by their looks.
 */
final class LatexReader {
  private static final int MAX_NESTING = 60;

  /** After this many arguments that are never closed, no more are searched to their end. */
  private static final int MAX_UNCLOSED = 10;

  /** The argument of an unknown command is prose if it has two words in a row, and no settings. */
  private static final Pattern PHRASE =
      Pattern.compile("(?<![\\\\\\p{L}])\\p{L}++[,.:]?\\s++\\p{L}{2}");

  private static final Pattern ACCENTED =
      Pattern.compile("\\{\\\\?(\\p{L})\\}|\\\\([ij])(?![A-Za-z])(?:\\{\\}| )?| ?(\\p{L})");

  private static final Pattern SHORT_VERBATIM = Pattern.compile("[^|\\s][^|\\r\\n]{0,80}+\\|");

  private static final Pattern DEFINED_NAME =
      Pattern.compile("(?:\\[[^\\]]{0,200}+\\])?\\{(\\w{1,60}+)\\}");

  private static final int MAX_LISTINGS = 100;
  private static final int MAX_DRAWING_LENGTH = 1000;

  private final ProseCollector out;
  private final String source;
  private final Closers closers;
  private int at;
  private int unclosed;

  private final Set<String> listings;

  LatexReader(ProseCollector out, Set<String> listings) {
    this.out = out;
    this.source = out.source();
    this.closers = new Closers(source);
    this.listings = new HashSet<>(listings);
  }

  /** Returns the document's own environments for code, or nothing if something is left open. */
  Optional<Set<String>> readAll() {
    text(source.length(), 0);
    return closers.allClosed() ? Optional.of(Set.copyOf(listings)) : Optional.empty();
  }

  private void text(int end, int depth) {
    while (at < end) {
      int start = at;
      while (at < end && "\\%$&~{}|`'-\r\n".indexOf(source.charAt(at)) < 0) {
        at++;
      }
      out.text(start, at);
      if (at < end) {
        special(end, depth);
      }
    }
  }

  private void special(int end, int depth) {
    int start = at;
    char c = source.charAt(at++);
    switch (c) {
      case '\\' -> command(start, end, depth);
      case '%' -> {
        at = closers.lineEnd(at);
        out.comment(start, at);
        joinLines(start, end);
      }
      case '$' -> math(start, source.startsWith("$", at) ? "$$" : "$");
      case '&' -> out.endBlock();
      case '|' -> {
        // In text, bars are nearly always the short form of verbatim that manuals turn on.
        Matcher verbatim = SHORT_VERBATIM.matcher(source).region(at, end);
        at = verbatim.lookingAt() ? verbatim.end() : at;
        out.opaque(start, at);
      }
      case '~' -> out.space(start, at);
      case '{' -> {
        if (source.startsWith("\\tt", at) && !source.startsWith("\\ttl", at)) {
          at = Math.max(at, groupEnd(start, end));
          out.opaque(start, at);
        }
      }
      case '}' -> {}
      case '`', '\'', '-' -> {
        while (at < end && source.charAt(at) == c) {
          at++;
        }
        boolean single = at - start == 1;
        out.substitute(
            start, at, c == '-' ? (single ? "-" : "—") : c == '`' ? "“" : single ? "'" : "”");
      }
      default -> {
        out.text(start, at);
        if (closers.endsParagraph(start)) {
          out.endBlock();
        }
      }
    }
  }

  /** A comment swallows its line break, so a word before it may go on in the next line. */
  private void joinLines(int comment, int end) {
    int next = at;
    while (next < end && source.charAt(next) <= ' ') {
      next++;
    }
    if (comment > 0
        && at == comment + 1
        && next < end
        && !closers.endsParagraph(at)
        && Character.isLetter(source.charAt(comment - 1))
        && Character.isLowerCase(source.charAt(next))) {
      at = next;
    }
  }

  /**
   * Maths ends within its paragraph. If it does not, it is still being typed, and hides nothing.
   */
  private void math(int start, String closer) {
    at = start + closer.length();
    for (int index = at;
        index < source.length() && !closers.endsParagraph(index) && unclosed < MAX_UNCLOSED;
        index++) {
      if (source.startsWith(closer, index)) {
        at = index + closer.length();
        out.opaque(start, at);
        return;
      }
      index += source.charAt(index) == '\\' ? 1 : 0;
    }
    unclosed++;
    out.opaque(start, at);
  }

  private void command(int start, int end, int depth) {
    while (at < end && isNameLetter(source.charAt(at))) {
      at++;
    }
    if (at == start + 1 && at < end) {
      at++;
    }
    String name = source.substring(start + 1, at);
    if (LatexNames.ACCENTS.containsKey(name)) {
      accent(start, end, requireNonNull(LatexNames.ACCENTS.get(name)));
    } else if (name.isEmpty() || !isNameLetter(name.charAt(0))) {
      symbol(start, name, end);
    } else if (LatexNames.LETTERS.containsKey(name)) {
      at +=
          source.startsWith("{}", at)
              ? 2
              : source.startsWith(" ", at) && name.length() <= 2 ? 1 : 0;
      out.substitute(start, at, requireNonNull(LatexNames.LETTERS.get(name)));
    } else if (!LatexNames.SILENT.contains(name) && depth < MAX_NESTING) {
      at += source.startsWith("*", at) ? 1 : 0;
      named(start, name, end, depth + 1);
    }
  }

  private static boolean isNameLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '@';
  }

  private void accent(int start, int end, char mark) {
    Matcher letter = ACCENTED.matcher(source).region(at, end);
    if (letter.lookingAt()) {
      String base = letter.group(letter.group(1) != null ? 1 : letter.group(2) != null ? 2 : 3);
      at = letter.end();
      out.substitute(start, at, Normalizer.normalize(base + mark, Normalizer.Form.NFC));
    }
  }

  private void symbol(int start, String name, int end) {
    switch (name) {
      case "(" -> math(start, "\\)");
      case "[" -> math(start, "\\]");
      case "\\" -> {
        out.endBlock();
        at = source.startsWith("[", at) ? Math.max(at, groupEnd(at, end)) : at;
      }
      case "-", "/", "" -> {}
      case "%", "&", "$", "#", "_", "{", "}" -> out.substitute(start, at, name);
      default -> out.space(start, at);
    }
  }

  private void named(int start, String name, int end, int depth) {
    if (LatexNames.BREAKS.contains(name)) {
      out.endBlock();
    }
    if (name.equals("begin") || name.equals("end")) {
      environment(start, name.equals("begin"), end, depth);
    } else if (name.equals("iffalse")) {
      at = closers.after("\\fi", at);
    } else if (name.equals("tikz") && at < end && source.charAt(at) != '{') {
      // Without braces, a drawing runs to its semicolon.
      int semicolon = source.substring(at, Math.min(end, at + MAX_DRAWING_LENGTH)).indexOf(';');
      int body = at;
      at += semicolon + 1;
      out.opaque(start, at);
      Listings.forEachText(source, body, at, (from, to) -> aside(from, to, depth));
    } else if (LatexNames.LISTING_DEFINITIONS.contains(name)) {
      Matcher defined = DEFINED_NAME.matcher(source).region(at, end);
      if (defined.lookingAt() && listings.size() < MAX_LISTINGS) {
        listings.add(defined.group(1));
      }
      arguments(end, depth, (from, to) -> false);
    } else if (LatexNames.VERBATIM.contains(name)) {
      arguments(end, depth, (from, to) -> false);
      if ((name.startsWith("mint") || source.charAt(at - 1) != '}')
          && at < end
          && !Character.isLetter(source.charAt(at))
          && source.charAt(at) > ' '
          && ".,".indexOf(source.charAt(at)) < 0) {
        int lineEnd = closers.lineEnd(at);
        int closer = source.substring(at + 1, lineEnd).indexOf(source.charAt(at));
        at = closer < 0 ? at : at + closer + 2;
      }
      out.opaque(start, at);
    } else if (LatexNames.DEFINITIONS.contains(name)) {
      int lineEnd = closers.lineEnd(at);
      int body = source.substring(at, lineEnd).indexOf('{');
      at = body < 0 ? lineEnd : Math.max(lineEnd, groupEnd(at + body, end));
    } else if (LatexNames.INLINE.contains(name) && !name.equals("foreignlanguage")) {
      // Braces mean nothing in text, so the last argument needs no handling.
      while (source.startsWith("[", at) && groupEnd(at, end) > at) {
        at = groupEnd(at, end);
      }
      if (LatexNames.NAME_FIRST.contains(name) && source.startsWith("{", at)) {
        at = Math.max(at, groupEnd(at, end));
      }
    } else if (LatexNames.ASIDES.contains(name)) {
      int first = at;
      arguments(end, depth, (from, to) -> true);
      if (name.equals("item") && !isPhrase(first, at)) {
        // A label of one word is mostly the name of an option or a package.
        out.code(first, at);
      }
    } else {
      boolean named = LatexNames.NOT_PROSE.matcher(name).matches();
      if (!name.equals("label") && !name.equals("index")) {
        out.opaque(start, at);
      }
      if (name.endsWith("command") && source.startsWith("\\", at)) {
        do {
          at++;
        } while (at < end && isNameLetter(source.charAt(at)));
      }
      arguments(end, depth, (from, to) -> !named && isPhrase(from, to));
    }
  }

  private boolean isPhrase(int start, int end) {
    String head = source.substring(start, Math.min(end, start + 200));
    return PHRASE.matcher(head).find() && !head.matches("(?s)[\\w\\s,/-]*+=.*");
  }

  private void environment(int start, boolean begins, int end, int depth) {
    int nameEnd = source.startsWith("{", at) ? groupEnd(at, end) : at;
    String name = nameEnd > at ? source.substring(at + 1, nameEnd - 1) : "";
    at = Math.max(at, nameEnd);
    boolean isDrawing = begins && LatexNames.DRAWING.matcher(name).matches();
    if (isDrawing
        || (begins
            && (listings.contains(name)
                || LatexNames.SKIPPED_ENVIRONMENT.matcher(name).matches()))) {
      int body = at;
      at = closers.after("\\end{" + name + "}", at);
      out.opaque(start, start + 1);
      if (isDrawing) {
        Listings.forEachText(source, body, at, (from, to) -> aside(from, to, depth));
      } else {
        out.code(body, at);
      }
      boolean hasOptions = source.startsWith("[", body) || source.startsWith("{", body);
      int optionsEnd =
          isDrawing
              ? at
              : hasOptions && name.contains("listing") ? Math.max(body, groupEnd(body, at)) : body;
      Listings.forEachCaption(source, body, optionsEnd, (from, to) -> aside(from, to, depth));
      return;
    }
    out.endBlock();
    if (begins) {
      arguments(
          end,
          depth,
          (from, to) ->
              LatexNames.TITLED.contains(name)
                  && !(name.equals("frame") && source.charAt(from - 1) == '['));
    }
  }

  /** Reads a range amid code as prose of its own. */
  private void aside(int start, int end, int depth) {
    int before = at;
    at = start;
    out.aside(() -> text(end, depth));
    at = before;
  }

  /** Reads the groups that follow, each as prose of its own or as code. */
  private void arguments(int end, int depth, BiPredicate<Integer, Integer> isProse) {
    while (at < end && (source.charAt(at) == '{' || source.charAt(at) == '[')) {
      int after = groupEnd(at, end);
      if (after < 0) {
        return;
      } else if (isProse.test(++at, after - 1)) {
        out.aside(() -> text(after - 1, depth));
      } else {
        out.code(at, after - 1);
        Listings.forEachCaption(source, at, after - 1, (from, to) -> aside(from, to, depth));
      }
      at = Math.max(at, after);
    }
  }

  /** The offset after the group that opens at {@code start}, or -1 if it is not closed. */
  private int groupEnd(int start, int end) {
    boolean optional = source.charAt(start) == '[';
    int braces = optional ? 0 : 1;
    for (int index = start + 1; index < end && unclosed < MAX_UNCLOSED; index++) {
      char c = source.charAt(index);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (braces == 0 && c == (optional ? ']' : '}')) {
        return index + 1;
      } else if (optional && (braces < 0 || closers.endsParagraph(index))) {
        unclosed += braces < 0 ? 0 : 1;
        return -1;
      } else if (c == '\\') {
        index++;
      } else if (c == '%' && Character.isWhitespace(source.charAt(index - 1))) {
        index = closers.lineEnd(index) - 1;
      }
    }
    unclosed++;
    if (!optional && end == source.length()) {
      closers.leaveOpen();
    }
    return -1;
  }
}
