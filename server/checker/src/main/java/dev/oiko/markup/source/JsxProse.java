package dev.oiko.markup.source;

import dev.oiko.markup.scan.CharacterReferences;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.List;

/** The text and the attributes of JSX that users see. */
final class JsxProse {
  private static final InlineSyntax TEXT = new InlineSyntax(InlineSyntax.ENTITY);

  private JsxProse() {}

  static void read(List<Lexer.Span> spans, ProseCollector out) {
    Escaping signs =
        text -> text.replace(">", "&gt;").replace("{", "&#123;").replace("}", "&#125;");
    out.escaped(CharacterReferences.IN_TEXT.within(signs), () -> readSpans(spans, out));
  }

  private static void readSpans(List<Lexer.Span> spans, ProseCollector out) {
    for (Lexer.Span span : spans) {
      int start = span.start();
      switch (span.delimiter().kind()) {
        case JSX_TEXT -> TEXT.read(out, start, span.end());
        case JSX_OBJECT -> out.opaque(start, start + 1);
        case JSX_BREAK -> out.endBlock();
        case JSX_ATTRIBUTE ->
            out.escaped(
                CharacterReferences.inAttribute(out.source().charAt(start - 1)),
                () -> TEXT.read(out, start, span.end()));
        default -> {}
      }
    }
  }
}
