package dev.oiko.markup.html;

import dev.oiko.markup.Embedding;
import dev.oiko.markup.Format;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.comments.CommentProse;
import dev.oiko.markup.scan.Closers;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows tags through a text, and adds the prose between them. It keeps no tree: only the elements
 * that make their content code, or give it a language, are tracked.
 */
public final class TagReader {
  /**
   * An open element that sets the language.
   *
   * @param depth how many elements of its name are open, itself included
   */
  public record Scope(String element, int depth, String language) {}

  private static final int MAX_SCOPES = 50;

  private static final int MAX_FAILED_TAGS = 20;

  private static final Pattern DECLARATION = Pattern.compile("<![A-Za-z][^<>\\[]{0,1000}+[>\\[]");

  private final ProseCollector out;
  private final String source;
  private final InlineSyntax inline;
  private final Dialect dialect;
  private final boolean xml;
  private final FormatLookup formats;
  private final Closers closers;
  private final List<Scope> scopes;
  private int failedTags;

  /** The element whose content is being passed over as code, and how many of its name are open. */
  private String codeElement = "";

  private int codeDepth;

  /** In XML, the start tag just before the current text, if its element may hold data. */
  private boolean mayBeData;

  /** Takes the scopes that are open at the start of the chunk. */
  public TagReader(
      ProseCollector out,
      InlineSyntax inline,
      Dialect dialect,
      FormatLookup formats,
      List<Scope> scopes) {
    this.out = out;
    this.source = out.source();
    this.inline = inline;
    this.dialect = dialect;
    this.xml = dialect == Dialect.XML;
    this.formats = formats;
    this.closers = new Closers(source);
    this.scopes = new ArrayList<>(scopes);
    applyLanguage();
    out.data(xml);
  }

  /** Whether what comes next is within an element such as {@code <code>}. */
  public boolean isInCode() {
    return codeDepth > 0;
  }

  /** Forgets an inline element of code that was never closed. */
  public void endParagraph() {
    codeDepth = Elements.CODE.contains(codeElement) ? 0 : codeDepth;
  }

  /** The open scopes, or nothing if a comment, a tag or a block of code is left open. */
  Optional<List<Scope>> state() {
    boolean closed = closers.allClosed() && !(isInCode() && !Elements.CODE.contains(codeElement));
    return closed ? Optional.of(List.copyOf(scopes)) : Optional.empty();
  }

  /** Reads a range of text and tags. */
  public void read(int start, int end) {
    int plain = start;
    for (int index = start; index < end; index++) {
      char c = source.charAt(index);
      if (c == '<' || (c == '{' && dialect.hasExpressions())) {
        int after = c == '<' ? markup(plain, index, end) : expression(plain, index, end);
        plain = after > index ? after : plain;
        index = Math.max(index, after - 1);
      }
    }
    text(Math.min(plain, end), end);
  }

  /**
   * Adds the text before {@code start} and the markup there. Returns its end, or else {@code
   * start}.
   */
  private int markup(int plain, int start, int limit) {
    if (source.startsWith("<!--", start)) {
      text(plain, start);
      int end = Math.min(limit, closers.after("-->", start + 2));
      out.comment(start, end);
      return end;
    } else if (source.startsWith("<![CDATA[", start)) {
      text(plain, start);
      int end = Math.min(limit, closers.after("]]>", start));
      out.endBlock();
      if (!isInCode() && source.startsWith("]]>", end - 3)) {
        CommentProse.read(
            out, start + "<![CDATA[".length(), Math.max(end - 3, start + "<![CDATA[".length()));
      }
      return end;
    } else if (source.startsWith("<?", start)) {
      text(plain, start);
      int end = Math.min(limit, closers.after("?>", start));
      out.opaque(start, end);
      return end;
    }
    Matcher declaration = DECLARATION.matcher(source).region(start, limit);
    if (source.startsWith("<!", start) && declaration.lookingAt()) {
      text(plain, start);
      return declaration.end();
    }
    // A tag that does not end is searched to the end of the chunk, so only a few get that chance.
    HtmlTag tag =
        HtmlTag.at(
            source, start, failedTags < MAX_FAILED_TAGS ? limit : Math.min(limit, start + 300));
    if (tag == null) {
      failedTags += HtmlTag.startsAt(source, start, limit) ? 1 : 0;
      if (failedTags > 0
          && source.lastIndexOf('<', limit - 1) == start
          && source.indexOf('>', start) < 0) {
        closers.leaveOpen();
      }
      return start;
    }
    if (mayBeData && tag.closing() && source.substring(plain, start).strip().indexOf(' ') < 0) {
      out.code(plain, start);
    } else {
      text(plain, start);
    }
    return tag(tag, start, limit);
  }

  /** As {@link #markup}, for code in braces. */
  private int expression(int plain, int start, int limit) {
    int end = failedTags < MAX_FAILED_TAGS ? Expressions.end(source, start, limit) : -1;
    if (end < 0) {
      failedTags++;
      closers.leaveOpen();
      return start;
    }
    text(plain, start);
    if (dialect == Dialect.SVELTE && "#:/".indexOf(source.charAt(start + 1)) >= 0) {
      out.endBlock();
    } else if (!isInCode()) {
      out.opaque(start, start + 1);
    }
    if (dialect == Dialect.ASTRO) {
      formats.named("tsx").ifPresent(format -> Embedding.read(format, start, end, out));
    } else {
      out.code(start, end);
    }
    return end;
  }

  /** Reads the content of a script or a style as source code, if its language is known. */
  private void rawContent(HtmlTag tag, int end) {
    String type =
        tag.value(source, "lang", "type").orElse("").replaceFirst("^(?:text|application)/", "");
    String language =
        switch (tag.name() + " " + type) {
          case "script ", "script module", "script babel" ->
              dialect == Dialect.ASTRO ? "typescript" : "javascript";
          case "style ", "style postcss" -> "css";
          default ->
              !Set.of("script", "style").contains(tag.name()) || type.matches("json|html|xml|plain")
                  ? ""
                  : type;
        };
    Optional<Format<?>> format =
        out.isDiscarding() || xml ? Optional.empty() : formats.named(language);
    if (format.isPresent()) {
      Embedding.read(format.get(), tag.end(), end, out);
    } else {
      out.code(tag.end(), end);
    }
  }

  private void text(int start, int end) {
    if (isInCode() && Elements.CODE.contains(codeElement) && closers.paragraphEnd(start) < end) {
      endParagraph();
    }
    if (isInCode()) {
      out.code(start, end);
    } else {
      inline.read(out, start, end);
    }
  }

  private int tag(HtmlTag tag, int start, int limit) {
    String name = tag.name();
    boolean opens = !tag.closing() && !tag.selfClosing() && (xml || !Elements.VOID.contains(name));
    mayBeData = xml && opens && !Elements.TEXTUAL.contains(name) && !Elements.INLINE.contains(name);
    if (isInCode() && (name.equals(codeElement) || !isParagraph(name))) {
      codeDepth += !name.equals(codeElement) ? 0 : opens ? 1 : tag.closing() ? -1 : 0;
      return tag.end();
    }
    codeDepth = 0;
    boolean untranslated =
        tag.value(source, "translate", "spellcheck")
            .filter(Set.of("no", "false")::contains)
            .isPresent();
    if (Elements.isInlineCode(name, xml) || Elements.OBJECTS.contains(name) || untranslated) {
      out.opaque(start, start + 1);
    } else if (Elements.GAPS.contains(name)) {
      out.space(start, tag.end());
    } else if (tag.closing() && (name.equals("p") || name.equals("para"))) {
      out.endParagraph();
    } else if (!Elements.INLINE.contains(name)) {
      out.endBlock();
    }
    if (xml
        && !Elements.INLINE.contains(name)
        && !Elements.CODE.contains(name)
        && !Elements.OBJECTS.contains(name)) {
      out.data(!opens || !Elements.OF_DOCUMENTS.contains(name));
    }
    if (!Elements.RAW.contains(name)) {
      trackLanguage(tag, opens);
    }
    tag.value(source, "href", "to")
        .filter(address -> address.indexOf('#') >= 0)
        .ifPresent(address -> out.pointsAt(address.substring(address.indexOf('#'))));
    tag.readAttributes(out);
    if (opens && Elements.RAW.contains(name)) {
      int end =
          closers.find(
              source.startsWith(name, start + 1)
                  ? "</" + name
                  : "</" + name.toUpperCase(Locale.ROOT),
              tag.end());
      end = Math.min(limit, end < 0 ? closers.paragraphEnd(tag.end()) : end);
      rawContent(tag, end);
      return end;
    } else if (opens
        && (untranslated
            || Elements.isInlineCode(name, xml)
            || Elements.CODE_BLOCKS.contains(name))) {
      codeElement = name;
      codeDepth = 1;
    }
    return tag.end();
  }

  /** A paragraph's tag ends inline code that was never closed. */
  private boolean isParagraph(String name) {
    return Elements.CODE.contains(codeElement)
        && (name.equals("p") || name.equals("para") || name.equals("li"));
  }

  private void trackLanguage(HtmlTag tag, boolean opens) {
    Optional<String> language = opens ? tag.value(source, "lang", "xml:lang") : Optional.empty();
    if (language.isPresent() && scopes.size() < MAX_SCOPES) {
      scopes.add(new Scope(tag.name(), 1, language.get()));
      applyLanguage();
    } else if (!scopes.isEmpty() && (opens || tag.closing())) {
      Scope scope = scopes.get(scopes.size() - 1);
      if (scope.element.equals(tag.name())) {
        // A paragraph or an item ends the one before it.
        boolean ends = tag.closing() || (!xml && Set.of("p", "li").contains(tag.name()));
        int depth = scope.depth + (ends ? -1 : 1);
        scopes.set(scopes.size() - 1, new Scope(scope.element, depth, scope.language));
        if (depth == 0) {
          scopes.remove(scopes.size() - 1);
          applyLanguage();
        }
      }
    }
  }

  private void applyLanguage() {
    out.language(scopes.isEmpty() ? "" : scopes.get(scopes.size() - 1).language);
  }
}
