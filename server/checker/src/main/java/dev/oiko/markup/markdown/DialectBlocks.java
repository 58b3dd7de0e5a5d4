package dev.oiko.markup.markdown;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** The blocks that site generators add to Markdown. */
final class DialectBlocks implements BlockParserFactory {
  /** Maths, highlighted code, or the opening of a directive or a div with its options. */
  static final class Verbatim extends CustomBlock {}

  /** A comment of MyST or of Obsidian. */
  static final class Comment extends CustomBlock {}

  /** An admonition, a footnote or a definition, whose indented content is Markdown. */
  private static final class Container extends CustomBlock {}

  private static final int CONTENT_INDENT = 4;

  /** The markers of containers. What follows one on its line is a title, or the first text. */
  private static final Pattern CONTAINER =
      Pattern.compile(
          "(?:!!!|\\?\\?\\?\\+?) ?[\\w-]++(?: inline(?: end)?)?|===[+!]? (?=\")|\\[\\^[^\\]\\s]++\\]:|: (?= *+\\S)|\\*\\[[^\\]]++\\]:|(?::{3,}+|/{3,}+) ?(?:\\{[^}]*+\\}|[\\w.-]*+)(?: \\|)?");

  /** A label or a break of MyST, or the opening of one of Pandoc's divs with its attributes. */
  private static final Pattern LINE_OF_CODE =
      Pattern.compile("\\([^\\s()]++\\)=\\s*+|\\+\\+\\+(?:\\s.*)?|:{3,}+\\s*+\\{.*\\}[\\s:]*+");

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    int start = state.getNextNonSpaceIndex();
    CharSequence content = state.getLine().getContent();
    if (state.getIndent() >= CONTENT_INDENT
        || start >= content.length()
        || "!?=[:*/$\\{%(+".indexOf(content.charAt(start)) < 0) {
      return BlockStart.none();
    }
    String line = content.subSequence(start, content.length()).toString();
    LinesParser lines = linesParser(line);
    if (lines != null) {
      return BlockStart.of(lines).atIndex(start);
    }
    Matcher marker = CONTAINER.matcher(line);
    if (!marker.lookingAt()) {
      return BlockStart.none();
    }
    int text = marker.end();
    while (text < line.length() && line.charAt(text) <= ' ') {
      text++;
    }
    return BlockStart.of(new ContainerParser()).atIndex(start + text);
  }

  /** The parser of the block that the line opens, if that block holds no Markdown. */
  private static @Nullable LinesParser linesParser(String line) {
    VerbatimOpening opening = VerbatimOpening.of(line);
    Block block = line.startsWith("%") ? new Comment() : new Verbatim();
    if (opening != null) {
      return new LinesParser(
          block, next -> opening.spansBlankLines() || !next.isBlank(), opening::isClosedBy);
    } else if (line.startsWith(":") && MystDirective.nameIn(line) != null) {
      return new LinesParser(block, MystDirective::isOption, next -> false);
    }
    // A comment of Obsidian that its line closes may have prose after it.
    boolean isComment = line.startsWith("%") && !line.matches("%%.*%%.*\\p{L}.*");
    return isComment || LINE_OF_CODE.matcher(line).matches()
        ? new LinesParser(block, next -> false, next -> false)
        : null;
  }

  private static final class ContainerParser extends AbstractBlockParser {
    private final Block block = new Container();

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public boolean isContainer() {
      return true;
    }

    @Override
    public boolean canContain(Block child) {
      return true;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      if (state.isBlank()) {
        return BlockContinue.atIndex(state.getNextNonSpaceIndex());
      }
      return state.getIndent() >= CONTENT_INDENT
          ? BlockContinue.atColumn(state.getColumn() + CONTENT_INDENT)
          : BlockContinue.none();
    }
  }

  /** Takes lines for as long as they belong to its block, up to one that closes it. */
  private static final class LinesParser extends AbstractBlockParser {
    private final Block block;
    private final Predicate<String> belongs;
    private final Predicate<String> closes;
    private boolean closed;

    LinesParser(Block block, Predicate<String> belongs, Predicate<String> closes) {
      this.block = block;
      this.belongs = belongs;
      this.closes = closes;
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      String line = state.getLine().getContent().toString().substring(state.getIndex());
      if (closed || !belongs.test(line)) {
        return BlockContinue.none();
      }
      closed = closes.test(line);
      return BlockContinue.atIndex(state.getIndex());
    }
  }
}
