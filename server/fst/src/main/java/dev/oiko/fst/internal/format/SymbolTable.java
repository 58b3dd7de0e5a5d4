package dev.oiko.fst.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A transducer's symbols, numbered in this order: epsilon, flags, characters, tags. */
public final class SymbolTable {
  /** Stands for a character that the table lacks. It sorts last and is on no arc. */
  public static final int UNKNOWN = Integer.MAX_VALUE;

  /** What {@link #codePoint} returns for a symbol that no input character matches. */
  public static final int NO_CODE_POINT = -1;

  /** The kinds of symbol, in their order in the table. */
  public enum Group {
    EPSILON,
    FLAG,
    CHARACTER,
    TAG;

    public static Group of(String symbol) {
      if (symbol.isEmpty()) {
        return EPSILON;
      }
      return symbol.charAt(0) == '@' ? FLAG : symbol.charAt(0) == '[' ? TAG : CHARACTER;
    }
  }

  private final String[] texts;
  private final int[] codePoints;
  private final Flag[] flags;
  private final int featureCount;
  private final int[] latin1Symbols = new int[256];

  /** Each character: its code point in the high half and its symbol in the low half, sorted. */
  private final long[] characters;

  /** Reads the table at the buffer's position, and leaves the position after it. */
  static SymbolTable read(ByteBuffer bytes, String source) {
    String[] texts = new String[bytes.getChar()];
    for (int symbol = 0; symbol < texts.length; symbol++) {
      int end = bytes.position();
      while (end < bytes.limit() && bytes.get(end) != 0) {
        end++;
      }
      if (end == bytes.limit()) {
        throw new FstFormatException(
            source, Problem.TOO_SHORT, texts.length + " symbols", "the end after " + symbol);
      }
      byte[] utf8 = new byte[end - bytes.position()];
      bytes.get(utf8).position(end + 1);
      texts[symbol] = new String(utf8, UTF_8);
      if (!Arrays.equals(texts[symbol].getBytes(UTF_8), utf8)) {
        throw new FstFormatException(
            source, Problem.BAD_SYMBOL, "a symbol in UTF-8", HexFormat.of().formatHex(utf8));
      }
    }
    requireOrder(texts, source);
    return new SymbolTable(texts);
  }

  private static void requireOrder(String[] texts, String source) {
    if (texts.length == 0 || !texts[0].isEmpty()) {
      String found = texts.length == 0 ? "no symbols" : "'" + texts[0] + "'";
      throw new FstFormatException(source, Problem.BAD_SYMBOL, "epsilon as symbol 0", found);
    }
    Group previous = Group.FLAG;
    for (int symbol = 1; symbol < texts.length; symbol++) {
      Group group = Group.of(texts[symbol]);
      String found = "'" + texts[symbol] + "' as symbol " + symbol;
      if (group.compareTo(previous) < 0) {
        throw new FstFormatException(
            source, Problem.BAD_SYMBOL, "flags, characters and tags, in that order", found);
      }
      if (group == Group.FLAG && !Flag.isWellFormed(texts[symbol])) {
        throw new FstFormatException(
            source, Problem.BAD_SYMBOL, "a flag such as @P.FEATURE.VALUE@", found);
      }
      previous = group;
    }
  }

  private SymbolTable(String[] texts) {
    this.texts = texts;
    this.codePoints = new int[texts.length];
    Arrays.fill(codePoints, NO_CODE_POINT);
    Arrays.fill(latin1Symbols, UNKNOWN);
    Map<String, Integer> features = new HashMap<>();
    Map<String, Integer> values = new HashMap<>();
    List<Flag> parsedFlags = new ArrayList<>();
    long[] found = new long[texts.length];
    int foundCount = 0;
    for (int symbol = 1; symbol < texts.length; symbol++) {
      String text = texts[symbol];
      Group group = Group.of(text);
      if (group == Group.FLAG) {
        parsedFlags.add(Flag.parse(text, features, values));
      } else if (group == Group.CHARACTER && text.codePointCount(0, text.length()) == 1) {
        int codePoint = text.codePointAt(0);
        codePoints[symbol] = codePoint;
        if (codePoint < latin1Symbols.length) {
          latin1Symbols[codePoint] = symbol;
        }
        found[foundCount++] = (long) codePoint << 32 | symbol;
      }
    }
    this.flags = parsedFlags.toArray(new Flag[0]);
    this.featureCount = features.size();
    this.characters = Arrays.copyOf(found, foundCount);
    Arrays.sort(characters);
  }

  public int size() {
    return texts.length;
  }

  /** Symbols below this one are epsilon and the flags: they read no input and write no output. */
  public int firstCharacter() {
    return flags.length + 1;
  }

  public int featureCount() {
    return featureCount;
  }

  public String text(int symbol) {
    return texts[symbol];
  }

  public Flag flag(int symbol) {
    return flags[symbol - 1];
  }

  public int codePoint(int symbol) {
    return codePoints[symbol];
  }

  /** The symbol that matches {@code codePoint} in the input, or {@link #UNKNOWN}. */
  public int symbolOf(int codePoint) {
    if (codePoint < latin1Symbols.length) {
      return latin1Symbols[codePoint];
    }
    int symbol = leastSymbolFrom(codePoint);
    return symbol != UNKNOWN && codePoints[symbol] == codePoint ? symbol : UNKNOWN;
  }

  /** The symbol of the least character from {@code codePoint} up, or {@link #UNKNOWN}. */
  public int leastSymbolFrom(int codePoint) {
    int index = -Arrays.binarySearch(characters, (long) codePoint << 32) - 1;
    return index < characters.length ? (int) characters[index] : UNKNOWN;
  }
}
