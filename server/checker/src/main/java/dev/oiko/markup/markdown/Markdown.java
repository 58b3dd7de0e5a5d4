package dev.oiko.markup.markdown;

import dev.oiko.markup.Format;
import dev.oiko.markup.Lines;
import dev.oiko.text.ProseCollector;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkResult;

/** Markdown. The state is whether the chunk is the first, which may be front matter. */
public final class Markdown implements Format<Boolean> {
  private static final int MAX_NESTING = 100;
  private static final int MAX_FRONT_MATTER_LINES = 500;

  private final Parser parser =
      Parser.builder()
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .maxOpenBlockParsers(MAX_NESTING)
          .maxInlineNesting(MAX_NESTING)
          .extensions(List.of(TablesExtension.create()))
          // A label's definition is in another chunk, so every [text][label] is taken for a link.
          .linkProcessor(
              (link, scanner, context) ->
                  link.label() == null
                      ? LinkResult.none()
                      : LinkResult.wrapTextIn(new Link("", null), scanner.position()))
          .build();

  @Override
  public Boolean start() {
    return true;
  }

  @Override
  public Boolean cut(Lines lines, Boolean first) {
    if (!first || !takeFrontMatter(lines)) {
      BlockCutter.cut(lines);
    }
    return false;
  }

  @Override
  public void read(Boolean first, ProseCollector out) {
    if (!first || !takeFrontMatter(new Lines(out.source(), 0))) {
      // The table parser drops the backslash of an escaped bar, which would shift its offsets.
      new NodeReader(out).read(parser.parse(out.source().replace("\\|", "\\!")));
    }
  }

  private static boolean takeFrontMatter(Lines lines) {
    if (!lines.peek().equals("---")) {
      return false;
    }
    lines.next();
    int length = lines.distanceTo("---"::equals, MAX_FRONT_MATTER_LINES);
    for (int line = 0; line <= length; line++) {
      lines.next();
    }
    return true;
  }
}
