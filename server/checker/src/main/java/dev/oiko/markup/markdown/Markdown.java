package dev.oiko.markup.markdown;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.Lines;
import dev.oiko.markup.scan.LinkLabels;
import dev.oiko.text.ProseCollector;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Markdown or MDX. */
public final class Markdown implements Format<Markdown.Before> {
  /** What comes before a chunk. */
  public enum Before {
    /** Nothing, so it may be front matter. */
    NOTHING,
    /** A block of code, from which a sentence may go on. */
    CODE,
    TEXT
  }

  private static final int MAX_NESTING = 100;

  private final boolean mdx;
  private final Parser parser;
  private final FormatLookup formats;

  private Markdown(boolean mdx, FormatLookup formats) {
    this.formats = formats;
    this.mdx = mdx;
    Set<Class<? extends Block>> blocks =
        new LinkedHashSet<>(
            List.of(
                BlockQuote.class,
                Heading.class,
                FencedCodeBlock.class,
                HtmlBlock.class,
                ThematicBreak.class,
                ListBlock.class));
    if (!mdx) {
      blocks.add(IndentedCodeBlock.class);
    }
    parser =
        Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(MAX_NESTING)
            .maxInlineNesting(MAX_NESTING)
            .enabledBlockTypes(blocks)
            .extensions(List.of(TablesExtension.create()))
            .customBlockParserFactory(new DialectBlocks())
            .customInlineContentParserFactory(new DialectInlines(mdx))
            .linkProcessor(Markdown::referenceLink)
            .build();
  }

  /** It finds in {@code formats} the formats that directives hold. */
  public static Markdown markdown(FormatLookup formats) {
    return new Markdown(false, formats);
  }

  /** In MDX, braces hold code and an indent means nothing. */
  public static Markdown mdx(FormatLookup formats) {
    return new Markdown(true, formats);
  }

  /** A label's definition is in another chunk, so every [text][label] is taken for a link. */
  private static @Nullable LinkResult referenceLink(
      LinkInfo link, Scanner scanner, InlineParserContext context) {
    if (link.label() == null || link.label().startsWith("^")) {
      return LinkResult.none();
    }
    return link.marker() == null
        ? LinkResult.wrapTextIn(new Link("", null), scanner.position())
        : LinkResult.wrapTextIn(new Image("", null), scanner.position()).includeMarker();
  }

  @Override
  public Before start() {
    return Before.NOTHING;
  }

  @Override
  public Before cut(Lines lines, Before before) {
    if (before == Before.NOTHING && FrontMatter.take(lines)) {
      return Before.TEXT;
    }
    return BlockCutter.cut(lines) ? Before.CODE : Before.TEXT;
  }

  @Override
  public void read(Before before, ProseCollector out) {
    if (before == Before.NOTHING && FrontMatter.take(new Lines(out.source(), 0))) {
      FrontMatter.read(out);
    } else {
      LinkLabels.note(out, 0, out.source().length());
      // The table parser drops the backslash of an escaped bar, which would shift its offsets.
      new NodeReader(out, formats, before == Before.CODE)
          .read(parser.parse(out.source().replace("\\|", "\\!")));
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return mdx ? new CommentStyle("{/*", "*/}", CommentStyle.Place.ANYWHERE) : CommentStyle.XML;
  }
}
