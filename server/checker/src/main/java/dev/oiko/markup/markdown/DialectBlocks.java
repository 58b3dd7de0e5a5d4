package dev.oiko.markup.markdown;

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
  /** Maths or highlighted code. */
  static final class Verbatim extends CustomBlock {}

  /** An admonition, a footnote or a definition, whose indented content is Markdown. */
  private static final class Container extends CustomBlock {}

  private static final int CONTENT_INDENT = 4;

  /** The markers of containers. What follows one on its line is a title, or the first text. */
  private static final Pattern CONTAINER =
      Pattern.compile(
          "(?:!!!|\\?\\?\\?\\+?) ?[\\w-]++(?: inline(?: end)?)?|===[+!]? (?=\")|\\[\\^[^\\]\\s]++\\]:|: (?= *+\\S)|\\*\\[[^\\]]++\\]:|(?::{3,}+|/{3,}+) ?(?:\\{[^}]*+\\}|[\\w.-]*+)");

  private static final Pattern VERBATIM =
      Pattern.compile(
          "\\$\\$|\\\\\\[\\s*+$|\\\\begin\\{|\\{%-? *+(?:highlight|codeblock|comment)|\\{\\{[<%] *+(?:highlight|mermaid|math)\\b");

  /** The text that ends the verbatim block which a line opens; null if it opens none. */
  static @Nullable String closerOf(String line) {
    Matcher opener = VERBATIM.matcher(line);
    if (line.isEmpty() || "$\\{".indexOf(line.charAt(0)) < 0 || !opener.lookingAt()) {
      return null;
    }
    String closer =
        switch (line.charAt(0)) {
          case '$' -> "$$";
          case '\\' -> line.startsWith("\\[") ? "\\]" : "\\end{";
          default -> (line.startsWith("{%") ? "end" : "/") + opener.group().replaceAll("\\W", "");
        };
    // One that is closed on its own line is inline, and may have prose after it.
    return line.indexOf(closer, opener.end()) >= 0 ? null : closer;
  }

  /** Template blocks may hold blank lines. The others end at one, closed or not. */
  static boolean spansBlankLines(String line) {
    return line.startsWith("{");
  }

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    int start = state.getNextNonSpaceIndex();
    CharSequence content = state.getLine().getContent();
    if (state.getIndent() >= CONTENT_INDENT
        || start >= content.length()
        || "!?=[:*/$\\{".indexOf(content.charAt(start)) < 0) {
      return BlockStart.none();
    }
    String line = content.subSequence(start, content.length()).toString();
    String closer = closerOf(line);
    if (closer != null) {
      return BlockStart.of(new VerbatimParser(closer, spansBlankLines(line))).atIndex(start);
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

  private static final class VerbatimParser extends AbstractBlockParser {
    private final Block block = new Verbatim();
    private final String closer;
    private final boolean spansBlankLines;

    VerbatimParser(String closer, boolean spansBlankLines) {
      this.closer = closer;
      this.spansBlankLines = spansBlankLines;
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      if (state.isBlank() && !spansBlankLines) {
        return BlockContinue.none();
      }
      boolean closes = state.getLine().getContent().toString().contains(closer);
      return closes ? BlockContinue.finished() : BlockContinue.atIndex(state.getIndex());
    }
  }
}
