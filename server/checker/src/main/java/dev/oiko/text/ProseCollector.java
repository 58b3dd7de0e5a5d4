package dev.oiko.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a format finds in one chunk. All offsets are in the chunk. Within a block they must
 * come in order; what lies between the ranges that are given is markup.
 */
public final class ProseCollector {
  /** Takes a range of the chunk. */
  public interface RangeVisitor {
    void visit(int start, int end);
  }

  /** A text that is embedded deeper than this is not read. */
  private static final int MAX_DEPTH = 8;

  private final String chunk;
  private final boolean discarding;
  private final List<int[]> comments = new ArrayList<>();
  private String source;
  private String language = "";
  private Escaping escaping = Escaping.NONE;

  /** The escaping of the place that this chunk is embedded in. */
  private Escaping ofChunk = Escaping.NONE;

  private @Nullable Doubt doubt;
  private boolean data;
  private Prose.@Nullable Role forcedRole;

  /** How many chunks this one is embedded in. */
  private int depth;

  /** Whether the block so far ends with a word, a hyphen and a line break. */
  private boolean hyphenated;

  private final NavigableMap<Integer, Label> labels = new TreeMap<>();
  private final List<Prose> blocks = new ArrayList<>();
  private final Set<String> codeWords = new HashSet<>();
  private StringBuilder text = new StringBuilder();
  private int[] runs = new int[8 * Prose.RUN_FIELDS];
  private int runsLength;

  public ProseCollector(String chunk) {
    this(chunk, false);
  }

  private ProseCollector(String chunk, boolean discarding) {
    this.chunk = chunk;
    this.source = chunk;
    this.discarding = discarding;
  }

  /** A collector that keeps nothing, for a format that reads only to find where a chunk ends. */
  public static ProseCollector discarding(String chunk) {
    return new ProseCollector(chunk, true);
  }

  public boolean isDiscarding() {
    return discarding;
  }

  /** The chunk, or what it is {@linkplain #readAs read as}. */
  public String source() {
    return source;
  }

  /** From here on, reads a copy of the chunk in which markers such as "//" are spaces. */
  public void readAs(String blanked) {
    source = blanked;
  }

  /** Gives the text from here on a language's tag, or with "" the document's own language. */
  public void language(String tag) {
    if (!tag.equals(language)) {
      endBlock();
      language = tag;
    }
  }

  /** Notes a comment, which may hold directives. That does not make it prose. */
  public void comment(int start, int end) {
    comments.add(new int[] {start, end});
  }

  public void forEachComment(RangeVisitor visitor) {
    comments.forEach(range -> visitor.visit(range[0], range[1]));
  }

  /** Gathers prose that interrupts the current block, such as a footnote, as blocks of its own. */
  public void aside(Runnable reader) {
    StringBuilder interrupted = text;
    int[] interruptedRuns = runs;
    int interruptedLength = runsLength;
    text = new StringBuilder();
    runs = new int[4 * Prose.RUN_FIELDS];
    runsLength = 0;
    reader.run();
    endBlock();
    text = interrupted;
    runs = interruptedRuns;
    runsLength = interruptedLength;
  }

  /** Gathers an {@linkplain #aside aside} into which a fix must be written with an escaping. */
  public void escaped(Escaping inner, Runnable reader) {
    Escaping outer = escaping;
    escaping = inner.within(ofChunk);
    aside(reader);
    escaping = outer;
  }

  /** Gathers an {@linkplain #aside aside} that a program may depend on, so no fix in it is sure. */
  public void unfixable(Runnable reader) {
    unfixable(Doubt.READ_BY_PROGRAM, reader);
  }

  /** Gathers an {@linkplain #aside aside} in which no fix is sure, for that reason. */
  public void unfixable(Doubt reason, Runnable reader) {
    Doubt before = doubt;
    doubt = reason;
    aside(reader);
    doubt = before;
  }

  /** Gathers an {@linkplain #aside aside} whose blocks all have that role. */
  public void inRole(Prose.Role role, Runnable reader) {
    Prose.Role before = forcedRole;
    forcedRole = role;
    aside(reader);
    forcedRole = before;
  }

  /** Says whether the blocks that end from here on may be data, in which no fix is sure. */
  public void data(boolean isData) {
    data = isData;
  }

  /**
   * Gathers a range of an embedded text. The reader gets a collector whose chunk is that range, and
   * all that it finds is moved to its place in this chunk.
   */
  public void embed(EmbeddedText embedded, int start, int end, Consumer<ProseCollector> reader) {
    if (discarding || start >= end || depth == MAX_DEPTH) {
      return;
    }
    ProseCollector inner = new ProseCollector(embedded.substring(start, end));
    inner.ofChunk = embedded.escaping().within(ofChunk);
    inner.escaping = inner.ofChunk;
    inner.doubt = doubt;
    inner.depth = depth + 1;
    reader.accept(inner);
    for (Prose block : inner.blocks()) {
      adopt(block, embedded, start);
    }
    inner.forEachComment(
        (from, to) -> {
          if (from < to) {
            comment(embedded.sourceStart(start + from), embedded.sourceEnd(start + to));
          }
        });
    for (Label label : inner.labels.values()) {
      int from = embedded.sourceStart(start + label.start());
      labels.put(
          from,
          new Label(from, embedded.sourceEnd(start + label.end()), label.kind(), label.key()));
    }
    codeWords.addAll(inner.codeWords);
  }

  private void adopt(Prose block, EmbeddedText embedded, int offset) {
    String adopted = block.text();
    int[] moved = new int[adopted.length() * Prose.RUN_FIELDS];
    int length = 0;
    boolean oneToOne = false;
    for (int index = 0; index < adopted.length(); index++) {
      int from = embedded.sourceStart(offset + block.sourceStart(index));
      int to = Math.max(from, embedded.sourceEnd(offset + block.sourceEnd(index)));
      int lastEnd = length - Prose.RUN_FIELDS + Prose.SOURCE_END;
      if (oneToOne && to == from + 1 && moved[lastEnd] == from) {
        moved[lastEnd] = to;
      } else {
        moved[length + Prose.TEXT_START] = index;
        moved[length + Prose.SOURCE_START] = from;
        moved[length + Prose.SOURCE_END] = to;
        length += Prose.RUN_FIELDS;
        oneToOne = to == from + 1;
      }
    }
    Prose.Setting inner = block.setting();
    String tag = inner.language().isEmpty() ? language : inner.language();
    blocks.add(
        new Prose(
            adopted,
            Arrays.copyOf(moved, length),
            block.role(),
            new Prose.Setting(chunk, tag, inner.escaping(), inner.doubt(), labels)));
  }

  /** Notes that the prose in a range also serves as that name, at one end of a link. */
  public void label(int start, int end, Label.Kind kind, String name) {
    if (!discarding) {
      labels.put(start, new Label(start, end, kind, Label.keyOf(kind, name)));
      if (kind == Label.Kind.REFERENCE) {
        pointsAt(name);
      }
    }
  }

  /** Notes that a link points at the heading or anchor of that name. */
  public void pointsAt(String name) {
    if (!discarding) {
      codeWords.add(Label.keyOf(Label.Kind.TARGET, name));
    }
  }

  /** Notes that the document defines a label of that name. */
  public void defines(String name) {
    if (!discarding) {
      codeWords.add(Label.keyOf(Label.Kind.REFERENCE, name));
    }
  }

  /** Adds source text that reads as it stands. */
  public void text(int start, int end) {
    if (discarding) {
      return;
    }
    int plain = start;
    for (int index = start; index < end; index++) {
      char c = source.charAt(index);
      boolean singleSpace = c == ' ' && index > plain && source.charAt(index - 1) != ' ';
      if (!singleSpace && (c <= ' ' || (c >= 0x7F && needsCare(c)))) {
        verbatim(plain, index);
        character(c, index, index + 1);
        plain = index + 1;
      }
    }
    verbatim(plain, end);
  }

  /** Adds source text that reads as something else, such as an entity or an escape. */
  public void substitute(int start, int end, String reading) {
    for (int index = 0; index < reading.length(); index++) {
      character(reading.charAt(index), start, end);
    }
  }

  /** Adds white space, or a line break with the markers that start the next line. */
  public void space(int start, int end) {
    character(' ', start, end);
  }

  /** Adds something that is in the sentence but is not words, such as inline code or maths. */
  public void opaque(int start, int end) {
    character(Prose.OPAQUE, start, end);
    code(start, end);
  }

  /** Notes code or an address that is not in a sentence. Its words are the document's jargon. */
  public void code(int start, int end) {
    if (!discarding) {
      Identifiers.addWords(source, start, end, codeWords);
    }
  }

  /**
   * The words of all that was opaque or code, in lower case, and the keys of the labels that are
   * used. The caller may add to them.
   */
  public Set<String> codeWords() {
    return codeWords;
  }

  /** Ends the current block. No sentence runs on from one block to the next. */
  public void endBlock() {
    endBlock(Prose.Role.FRAGMENT);
  }

  /** Ends a block that is known to be running text. */
  public void endParagraph() {
    endBlock(Prose.Role.PARAGRAPH);
  }

  /** Ends the current block, in that role. */
  public void endBlock(Prose.Role role) {
    if (!text.isEmpty() && !discarding) {
      Prose.Setting setting =
          new Prose.Setting(
              chunk,
              language,
              escaping,
              doubt == null && data ? Doubt.READ_BY_PROGRAM : doubt,
              labels);
      blocks.add(
          new Prose(
              text.toString(),
              Arrays.copyOf(runs, runsLength),
              forcedRole == null ? role : forcedRole,
              setting));
    }
    text.setLength(0);
    hyphenated = false;
    runsLength = 0;
  }

  /** Ends the current block, and returns them all. */
  public List<Prose> blocks() {
    endBlock();
    return blocks;
  }

  private static boolean needsCare(char c) {
    return isSpace(c) || isInvisible(c) || isAccent(c);
  }

  private static boolean isSpace(char c) {
    return Character.isISOControl(c) || Character.isSpaceChar(c) || c == '\u200B';
  }

  /** Soft hyphens, joiners, direction marks and byte-order marks. */
  private static boolean isInvisible(char c) {
    return Character.getType(c) == Character.FORMAT;
  }

  private static boolean isAccent(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private void verbatim(int start, int end) {
    if (start < end) {
      joinHyphenated(source.charAt(start));
      addRun(start, end);
      text.append(source, start, end);
    }
  }

  private void character(char c, int start, int end) {
    if (isSpace(c)) {
      if (text.isEmpty()) {
        return;
      } else if (text.charAt(text.length() - 1) != ' ') {
        addRun(start, end);
        text.append(' ');
      } else if (runs[runsLength - Prose.RUN_FIELDS + Prose.SOURCE_END] == start) {
        replaceLast(' ', end);
      }
      int hyphen = text.length() - 2;
      boolean isBreak = start < end && "\r\n".indexOf(source.charAt(start)) >= 0;
      hyphenated |= isBreak && hyphen > 0 && "-\u2010".indexOf(text.charAt(hyphen)) >= 0;
    } else if (!isInvisible(c) && !(isAccent(c) && composes(c, end))) {
      joinHyphenated(c);
      addRun(start, end);
      text.append(c);
    }
  }

  /** Drops the line break after a hyphen if a word goes on there, with that character. */
  private void joinHyphenated(char next) {
    int hyphen = text.length() - 2;
    if (hyphenated && hyphen > 0 && text.charAt(hyphen + 1) == ' ') {
      char last = text.charAt(hyphen - 1);
      if (Character.isLowerCase(next)
          ? Character.isLetter(last)
          : Character.isUpperCase(next) && Character.isUpperCase(last)) {
        runsLength -= Prose.RUN_FIELDS;
        text.setLength(hyphen);
        text.append('-');
      }
    }
    hyphenated = false;
  }

  private boolean composes(char accent, int end) {
    if (text.isEmpty()) {
      return false;
    }
    String pair = text.substring(text.length() - 1) + accent;
    String composed = Normalizer.normalize(pair, Normalizer.Form.NFC);
    if (composed.length() == 1) {
      replaceLast(composed.charAt(0), end);
    }
    return composed.length() == 1;
  }

  /** Replaces the last character, and stretches its source to {@code end}. */
  private void replaceLast(char c, int end) {
    int run = runsLength - Prose.RUN_FIELDS;
    text.setLength(text.length() - 1);
    if (runs[run + Prose.TEXT_START] == text.length()) {
      runs[run + Prose.SOURCE_END] = end;
    } else {
      addRun(--runs[run + Prose.SOURCE_END], end);
    }
    text.append(c);
  }

  private void addRun(int start, int end) {
    if (runsLength == runs.length) {
      runs = Arrays.copyOf(runs, 2 * runsLength);
    }
    runs[runsLength + Prose.TEXT_START] = text.length();
    runs[runsLength + Prose.SOURCE_START] = start;
    runs[runsLength + Prose.SOURCE_END] = end;
    runsLength += Prose.RUN_FIELDS;
  }
}
