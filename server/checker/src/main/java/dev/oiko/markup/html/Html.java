package dev.oiko.markup.html;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.Optional;

/** HTML or XML. The state is the open elements that set a language. */
public final class Html extends ScannedFormat<List<TagReader.Scope>> {
  private static final InlineSyntax TEXT =
      new InlineSyntax(InlineSyntax.ENTITY, InlineSyntax.TEMPLATE_TAG);

  private final boolean xml;

  private Html(boolean xml) {
    this.xml = xml;
  }

  public static Html html() {
    return new Html(false);
  }

  public static Html xml() {
    return new Html(true);
  }

  @Override
  public List<TagReader.Scope> start() {
    return List.of();
  }

  @Override
  protected Optional<List<TagReader.Scope>> scan(List<TagReader.Scope> scopes, ProseCollector out) {
    TagReader reader = new TagReader(out, TEXT, xml, scopes);
    reader.read(0, out.source().length());
    return reader.state();
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.XML;
  }
}
