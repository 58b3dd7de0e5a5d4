package dev.oiko.markup.translations;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.data.LocaleTags;
import dev.oiko.markup.data.MessageProse;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A catalogue of gettext: each {@code msgid}, and each {@code msgstr} if its language is known. */
public final class Gettext implements Format<Gettext.Tags> {
  /** The languages of the source text and of the translations; the second may be empty. */
  public record Tags(String source, String target) {}

  private static final Pattern LANGUAGE_HEADER =
      Pattern.compile("\\s*+(?:msgstr )?\"(X-Source-)?Language: *+([\\w@-]++)");

  private final String target;

  /** The translations are in {@code target}, unless the header names a language. */
  public Gettext(String target) {
    this.target = target;
  }

  @Override
  public Tags start() {
    return new Tags("en", target);
  }

  /** A chunk is an entry, which ends after its translations. */
  @Override
  public Tags cut(Lines lines, Tags before) {
    Tags tags = before;
    boolean translated = false;
    do {
      Line line = new Line(0, lines.next());
      translated |= line.text().startsWith("msgstr");
      Matcher header = line.text().contains("Language:") ? line.opening(LANGUAGE_HEADER) : null;
      if (header != null && line.text().contains("\\n")) {
        String known = LocaleTags.of(header.group(2));
        String tag = known.isEmpty() ? header.group(2).replaceAll("[_@]", "-") : known;
        tags = header.group(1) == null ? new Tags(tags.source, tag) : new Tags(tag, tags.target);
      }
    } while (lines.hasNext() && !(translated && startsEntry(lines.peek())));
    return tags;
  }

  private static boolean startsEntry(String line) {
    return line.startsWith("#") || line.startsWith("msgid ") || line.startsWith("msgctxt");
  }

  @Override
  public void read(Tags tags, ProseCollector out) {
    List<Line> lines = Line.of(out.source());
    String original = "";
    for (int index = 0; index < lines.size(); ) {
      Line line = lines.get(index++).content();
      if (line.text().startsWith("#")) {
        out.comment(line.start(), line.end());
      } else if (line.text().startsWith("msg")) {
        EmbeddedText text = new EmbeddedText(out.source(), Backslashes.IN_QUOTES);
        append(line, out.source(), text);
        while (index < lines.size() && lines.get(index).content().text().startsWith("\"")) {
          append(lines.get(index++), out.source(), text);
        }
        if (line.text().startsWith("msgid")) {
          original = text.text();
          read(text, tags.source, out);
        } else if (line.text().startsWith("msgstr")
            // The header has no original, and a copy of the original is not translated yet.
            && !original.isEmpty()
            && !text.text().equals(original)) {
          read(text, tags.target, out);
        }
      }
    }
  }

  private static void read(EmbeddedText text, String language, ProseCollector out) {
    if (!language.isEmpty()) {
      out.language(language);
      MessageProse.read(text, out);
    }
  }

  private static void append(Line line, String source, EmbeddedText text) {
    int quote = line.text().indexOf('"');
    if (quote >= 0) {
      int start = line.start() + quote + 1;
      Backslashes.decode(source, start, Backslashes.closer(source, '"', start, line.end()), text);
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("#", "", CommentStyle.Place.OWN_PARAGRAPH);
  }
}
