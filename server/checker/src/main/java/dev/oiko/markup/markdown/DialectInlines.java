package dev.oiko.markup.markdown;

import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Maths, roles, attributes and template tags, which must be taken whole before their stars become
 * emphasis.
 */
final class DialectInlines implements InlineContentParserFactory, InlineContentParser {
  /** Something that is not words. */
  static final class Opaque extends CustomNode {}

  private static final int MAX_LENGTH = 1500;

  /** The name of a role of MyST, whose content follows in backticks. */
  private static final Pattern ROLE = Pattern.compile("\\{[\\w:+.-]++\\}");

  /** A template's tag, or attributes. */
  private static final Pattern CODE_IN_BRACES =
      Pattern.compile("\\{(?:[{#:./=]| ?[.#]\\w| ?[\\w-]++=)");

  /** Whether any braces hold code, as in MDX. */
  private final boolean expressions;

  DialectInlines(boolean expressions) {
    this.expressions = expressions;
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return Set.of('$', '{', '\\', '%');
  }

  @Override
  public InlineContentParser create() {
    return this;
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    Position first = scanner.position();
    char opening = scanner.peek();
    boolean found;
    if (scanner.next("$$")) {
      found = skipThrough(scanner, "$$");
    } else if (scanner.next('$')) {
      // As in Pandoc, so that two prices are not a formula.
      found = scanner.peek() > ' ' && skipFormula(scanner);
    } else if (scanner.next("\\(")) {
      found = skipThrough(scanner, "\\)");
    } else if (scanner.next("{%")) {
      found = skipThrough(scanner, "%}");
    } else if (scanner.next("%%")) {
      found = skipThrough(scanner, "%%");
    } else {
      found = scanner.next('{') && skipBraces(scanner);
      String braces = found ? scanner.getSource(first, scanner.position()).getContent() : "";
      if (ROLE.matcher(braces).matches() && scanner.next('`')) {
        found = skipThrough(scanner, scanner.next('`') ? "``" : "`");
      } else {
        found &= expressions || CODE_IN_BRACES.matcher(braces).lookingAt();
      }
    }
    if (found && opening == '{') {
      skipCodeAfter(scanner.getSource(first, scanner.position()).getContent(), scanner);
    }
    return found ? ParsedInline.of(new Opaque(), scanner.position()) : ParsedInline.none();
  }

  /** If the tag opens code that its paragraph closes, as a highlighter's may, takes that too. */
  private static void skipCodeAfter(String tag, Scanner scanner) {
    VerbatimOpening opening = VerbatimOpening.of(tag);
    Position after = scanner.position();
    boolean closed =
        opening != null
            && skipThrough(scanner, tag.startsWith("{%") ? "%}" : tag.substring(tag.length() - 3))
            && opening.isClosedBy(scanner.getSource(after, scanner.position()).getContent());
    if (!closed) {
      scanner.setPosition(after);
    }
  }

  private static boolean skipThrough(Scanner scanner, String closer) {
    for (int length = 0; length < MAX_LENGTH && scanner.hasNext(); length++, scanner.next()) {
      if (scanner.peek() == closer.charAt(0) && scanner.next(closer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean skipFormula(Scanner scanner) {
    char previous = '$';
    for (int length = 0; length < MAX_LENGTH && scanner.hasNext(); length++) {
      char c = scanner.peek();
      scanner.next();
      if (c == '$' && previous != '\\') {
        return previous > ' ' && !Character.isLetterOrDigit(scanner.peek());
      } else if (c == '`' && length > 0 && scanner.peek() != '$') {
        break;
      }
      previous = c;
    }
    return false;
  }

  private static boolean skipBraces(Scanner scanner) {
    int open = 1;
    for (int length = 0;
        length < MAX_LENGTH && open > 0 && scanner.hasNext();
        length++, scanner.next()) {
      open += scanner.peek() == '{' ? 1 : scanner.peek() == '}' ? -1 : 0;
    }
    return open == 0;
  }
}
