package dev.oiko.markup.data;

import dev.oiko.markup.comments.CommentProse;
import dev.oiko.markup.comments.Comments;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which values of a data file are prose, and reads them. All data formats share it.
 *
 * @param keys whether the words of keys are checked, which only a user's setting asks for
 */
public record DataValues(Choice choice, boolean keys) {
  /** Which values are checked. */
  public enum Choice {
    NONE,
    /** Sentences, and what stands under a key such as {@code description}. */
    PROSE,
    /** The same, in a document's front matter. There a fix is safe, and a comment is no prose. */
    FRONT_MATTER,
    ALL
  }

  public static final DataValues FRONT_MATTER = new DataValues(Choice.FRONT_MATTER, false);

  private static final int MIN_SENTENCE_WORDS = 3;
  private static final int MAX_MESSAGE_LINES = 2;
  private static final int MIN_KEY_PART = 4;

  /** A longer value that is not prose is a blob, whose letters are nobody's jargon. */
  private static final int MAX_CODE_LENGTH = 2000;

  /** What a value looks like. */
  private enum Shape {
    NAME,
    /** Words, but perhaps those of a command or a list. */
    PHRASE,
    SENTENCE
  }

  /** In front matter a comment may hold directives, but is not prose. */
  void readComment(int start, int end, Comments comments, ProseCollector out) {
    if (choice == Choice.FRONT_MATTER) {
      out.comment(start, end);
    } else {
      comments.line(start, end);
    }
  }

  void readKey(int start, int end, ProseCollector out) {
    if (!keys) {
      out.code(start, end);
      return;
    }
    Identifiers.forEachWord(
        out.source(),
        start,
        end,
        (from, to) -> {
          if (to - from >= MIN_KEY_PART) {
            out.text(from, to);
            out.endBlock(Prose.Role.NAMES);
          }
        });
  }

  /** Reads the value in that range, which {@code decoder} frees of its escapes if it is prose. */
  void read(Key key, int start, int end, Supplier<EmbeddedText> decoder, ProseCollector out) {
    if (out.isDiscarding()) {
      return;
    }
    Prose.Role role = roleOf(key, out.source(), start, end);
    if (role == null) {
      out.code(start, end - start > MAX_CODE_LENGTH ? start : end);
      return;
    }
    EmbeddedText value = decoder.get();
    out.language(key.language());
    out.embed(
        value,
        0,
        value.length(),
        inner -> {
          if (inner.source().strip().lines().count() <= MAX_MESSAGE_LINES) {
            MessageProse.readChunk(inner, role);
          } else {
            // More lines are mostly Markdown, with lists and samples of code, as a comment is.
            inner.inRole(role, () -> CommentProse.read(inner, 0, inner.source().length()));
          }
        });
    out.language("");
  }

  /** How a value is checked; null if it is not. */
  private Prose.@Nullable Role roleOf(Key key, String source, int start, int end) {
    if (choice == Choice.ALL || choice == Choice.NONE) {
      return choice == Choice.ALL ? Prose.Role.CODE : null;
    }
    Prose.Role prose = choice == Choice.FRONT_MATTER ? Prose.Role.FRAGMENT : Prose.Role.CODE;
    return switch (key.holds()) {
      case CODE, SAMPLE, LOCALE -> null;
      case PROSE -> isLoneName(source, start, end) ? null : prose;
      case ANYTHING ->
          switch (shapeOf(source, start, end)) {
            case SENTENCE -> prose;
            case PHRASE -> key.language().isEmpty() ? Prose.Role.SKIMMED_CODE : prose;
            case NAME -> null;
          };
    };
  }

  /** Whether it is one word that starts in lower case, as an id does and a label does not. */
  private static boolean isLoneName(String source, int start, int end) {
    for (int index = start; index < end; index++) {
      if (source.charAt(index) <= ' ') {
        return false;
      }
    }
    return start == end || !Character.isUpperCase(source.charAt(start));
  }

  /** A sentence starts with a capital and goes on in lower case, and most of it is plain words. */
  private static Shape shapeOf(String source, int start, int end) {
    int pieces = 0;
    int words = 0;
    int lowerCase = 0;
    boolean capital = false;
    for (int index = start; index < end; index++) {
      int first = index;
      boolean plain = true;
      for (; index < end && source.charAt(index) > ' '; index++) {
        char c = source.charAt(index);
        plain &= Character.isLetter(c) || c > 0x7F || "'\"-,.:;!?()\\".indexOf(c) >= 0;
      }
      if (index > first) {
        while (first < index - 1 && "\\\"'(“‘".indexOf(source.charAt(first)) >= 0) {
          first++;
        }
        char initial = source.charAt(first);
        if (source.startsWith("&&", first) || (initial == '=' && pieces <= 2)) {
          return Shape.NAME;
        }
        boolean isWord = plain && Character.isLetter(initial);
        capital |=
            words == 0 && (isWord ? Character.isUpperCase(initial) : "{%".indexOf(initial) >= 0);
        lowerCase += isWord && Character.isLowerCase(initial) ? 1 : 0;
        words += isWord ? 1 : 0;
        pieces++;
      }
    }
    if (lowerCase == 0 || words < 2 || 5 * words < 3 * pieces) {
      return Shape.NAME;
    } else if (words < MIN_SENTENCE_WORDS) {
      return capital ? Shape.PHRASE : Shape.NAME;
    }
    String text = source.substring(start, end).stripTrailing();
    boolean fullStop = ".!?".indexOf(text.charAt(text.length() - 1)) >= 0;
    return capital || fullStop ? Shape.SENTENCE : Shape.PHRASE;
  }
}
