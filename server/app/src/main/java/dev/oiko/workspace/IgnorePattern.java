package dev.oiko.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * One line of a {@code .gitignore}. Like Git it matches bytes, which are here the characters of a
 * string. Unlike Git it takes time in proportion to its length and the path's, so that no pattern
 * can make a run hang.
 */
final class IgnorePattern {
  private enum Repeat {
    ONCE,
    ANY_NUMBER,
    /** Any number of whole folders, each with its slash. */
    FOLDERS
  }

  private record Part(BitSet bytes, Repeat repeat) {}

  private static final int BYTES = 256;

  /** The first and the last character of each range in a named class. */
  private static final Map<String, String> CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "  \t\n\r\r"),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09AFaf"));

  private final boolean negated;
  private final boolean foldersOnly;
  private final boolean anchored;
  private final boolean anyCase;
  private final List<Part> parts = new ArrayList<>();

  /** Takes a line in bytes. One that is malformed matches nothing. */
  IgnorePattern(String line, boolean anyCase) {
    String text = withoutTrailingSpaces(line);
    this.anyCase = anyCase;
    this.negated = text.startsWith("!");
    this.foldersOnly = text.endsWith("/");
    text = text.substring(negated ? 1 : 0, text.length() - (foldersOnly ? 1 : 0));
    this.anchored = text.contains("/");
    for (int at = text.startsWith("/") ? 1 : 0; at < text.length(); ) {
      at = text.charAt(at) == '*' ? readStars(text, at) : readOne(text, at);
    }
  }

  /** A text with a character for each of its bytes in UTF-8. */
  static String bytesOf(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String withoutTrailingSpaces(String line) {
    int end = 0;
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) != ' ') {
        at += line.charAt(at) == '\\' ? 1 : 0;
        end = Math.min(at + 1, line.length());
      }
    }
    return line.substring(0, end);
  }

  private int readStars(String text, int start) {
    int end = start;
    while (text.startsWith("*", end)) {
      end++;
    }
    boolean twoAfterSlash = end - start > 1 && (start == 0 || text.charAt(start - 1) == '/');
    boolean folders = twoAfterSlash && text.startsWith("/", end);
    BitSet bytes = new BitSet();
    bytes.set(0, BYTES);
    bytes.set('/', folders || (twoAfterSlash && end == text.length()));
    parts.add(new Part(bytes, folders ? Repeat.FOLDERS : Repeat.ANY_NUMBER));
    return folders ? end + 1 : end;
  }

  private int readOne(String text, int start) {
    BitSet bytes = new BitSet();
    parts.add(new Part(bytes, Repeat.ONCE));
    char first = text.charAt(start);
    if (first == '[') {
      return readClass(text, start + 1, bytes);
    } else if (first == '?') {
      bytes.set(0, BYTES);
      bytes.clear('/');
      return start + 1;
    }
    int at = first == '\\' ? start + 1 : start;
    if (at < text.length()) {
      add(bytes, text.charAt(at), text.charAt(at));
    }
    return at + 1;
  }

  /** Reads what follows a bracket. If that is malformed, the set stays empty. */
  private int readClass(String text, int start, BitSet into) {
    boolean inverted = text.startsWith("!", start) || text.startsWith("^", start);
    int first = inverted ? start + 1 : start;
    BitSet bytes = new BitSet();
    for (int at = first, previous = -1; at < text.length(); at++) {
      int close = text.startsWith("[:", at) ? text.indexOf(']', at + 2) : -1;
      if (text.charAt(at) == ']' && at > first) {
        bytes.flip(0, inverted ? BYTES : 0);
        bytes.clear('/');
        into.or(bytes);
        return at + 1;
      } else if (close > at + 2 && text.charAt(close - 1) == ':') {
        String ranges = CLASSES.get(text.substring(at + 2, close - 1));
        if (ranges == null) {
          break;
        }
        for (int range = 0; range < ranges.length(); range += 2) {
          add(bytes, ranges.charAt(range), ranges.charAt(range + 1));
        }
        at = close;
        previous = -1;
      } else {
        boolean range = previous >= 0 && text.startsWith("-", at) && !text.startsWith("-]", at);
        at += range ? 1 : 0;
        at += text.startsWith("\\", at) ? 1 : 0;
        int last = at < text.length() ? text.charAt(at) : 0;
        add(bytes, range ? previous : last, last);
        previous = range ? -1 : last;
      }
    }
    return text.length();
  }

  private void add(BitSet bytes, int first, int last) {
    for (int each = first; each <= last; each++) {
      bytes.set(each);
      if (anyCase && each < 0x80 && Character.isLetter(each)) {
        bytes.set(each ^ ('a' - 'A'));
      }
    }
  }

  /** Whether a match takes back what earlier patterns left out. */
  boolean isNegated() {
    return negated;
  }

  /** Takes a path in bytes, from the folder of the pattern's file. */
  boolean matches(String path, boolean isFolder) {
    if (parts.isEmpty() || (foldersOnly && !isFolder)) {
      return false;
    }
    Part last = parts.get(parts.size() - 1);
    if (last.repeat == Repeat.ONCE && !last.bytes.get(path.charAt(path.length() - 1))) {
      return false;
    }
    // The lengths of the path's prefixes that the parts so far match.
    BitSet reached = new BitSet();
    reached.set(anchored ? 0 : path.lastIndexOf('/') + 1);
    for (int index = 0; index < parts.size() && !reached.isEmpty(); index++) {
      Part part = parts.get(index);
      BitSet further = part.repeat == Repeat.ONCE ? new BitSet() : reached;
      for (int at = reached.nextSetBit(0);
          at
              < Math.min(
                  path.length(), part.repeat == Repeat.FOLDERS ? path.length() : reached.length());
          at++) {
        char c = path.charAt(at);
        if (part.repeat == Repeat.FOLDERS ? c == '/' : reached.get(at) && part.bytes.get(c)) {
          further.set(at + 1);
        }
      }
      reached = further;
    }
    return reached.get(path.length());
  }
}
