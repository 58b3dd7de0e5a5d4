package dev.oiko.markup.html;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Embedding;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.scan.Closers;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.Optional;

/** HTML, XML, or the components of Vue, Svelte or Astro. */
public final class Html extends ScannedFormat<Html.State> {
  /**
   * What a chunk must know of the text before it.
   *
   * @param first whether the chunk is the first, which in Astro may start with a script
   * @param scopes the open elements that set a language
   */
  public record State(boolean first, List<TagReader.Scope> scopes) {}

  private static final String FENCE = "---";

  private static final InlineSyntax TEXT =
      new InlineSyntax(InlineSyntax.ENTITY, InlineSyntax.TEMPLATE_TAG);

  private final Dialect dialect;
  private final FormatLookup formats;

  /** It finds in {@code formats} the languages of scripts and styles. */
  public Html(Dialect dialect, FormatLookup formats) {
    this.dialect = dialect;
    this.formats = formats;
  }

  @Override
  public State start() {
    return new State(true, List.of());
  }

  @Override
  protected Optional<State> scan(State state, ProseCollector out) {
    String source = out.source();
    Closers closers = new Closers(source);
    int start = 0;
    if (state.first && dialect == Dialect.ASTRO && source.stripLeading().startsWith(FENCE)) {
      int script = source.indexOf(FENCE) + FENCE.length();
      int fence = closers.find((source.indexOf('\n') < 0 ? "\r" : "\n") + FENCE, script);
      int end = fence < 0 ? closers.paragraphEnd(script) : fence;
      formats.named("tsx").ifPresent(format -> Embedding.read(format, script, end, out));
      start = fence < 0 ? end : fence + 1 + FENCE.length();
    }
    TagReader reader = new TagReader(out, TEXT, dialect, formats, state.scopes);
    reader.read(start, source.length());
    boolean stillFirst = state.first && source.isBlank();
    return reader
        .state()
        .filter(scopes -> closers.allClosed())
        .map(scopes -> new State(stillFirst, scopes));
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.XML;
  }
}
