package dev.oiko.markup.markdown;

import dev.oiko.markup.Embedding;
import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.Line;
import dev.oiko.markup.scan.SphinxDirectives;
import dev.oiko.text.Casing;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A directive of MyST: a fence with a name in braces, an argument, options and a body. Obsidian's
 * {@code ad-note} fences and Quarto's cells, with options in comments, are read the same way.
 */
final class MystDirective {
  private static final Pattern OPENING =
      Pattern.compile("\\s*+(?:`{3,}+|~{3,}+|:{3,}+) ?(?:\\{([A-Za-z][\\w:-]*+)\\}|(ad-\\w++))");

  private static final Pattern OPTION = Pattern.compile("\\s*+:([\\w-]++):(?:\\s|$)");
  private static final Pattern YAML_OPTION = Pattern.compile("\\s*+([\\w-]++):(?:\\s|$)");
  private static final Pattern CELL_OPTION =
      Pattern.compile("\\s*+(?:#|//|%%|--)\\| ?([\\w.-]++):\\s");

  /**
   * The directives in backticks whose body is Markdown. Any other name there may be the language of
   * a cell of Quarto or R Markdown.
   */
  private static final Pattern HAS_MARKDOWN =
      Pattern.compile(
          "figure(?:-md)?|image|epigraph|highlights|pull-quote|margin|aside|glossary|only|container|div|compound|hlist"
              + "|toggle|tab-set|grid(?:-item)?|card-carousel|blockquote|proof|solution|details|(?:prf|py|js|c|cpp|std):\\w++"
              + "|function|class|method|attribute|data|exception|option|envvar|confval|describe|ad-\\w++");

  /** Beyond Sphinx's own, these have a title as their argument. */
  private static final Pattern HAS_TITLE =
      Pattern.compile("dropdown|card|grid-item-card|tab(?:-item|bed)?|margin|exercise|prf:\\w++");

  private MystDirective() {}

  /** The name of the directive that a line opens; null if it opens none. */
  static @Nullable String nameIn(String line) {
    Matcher opening = OPENING.matcher(line);
    return opening.lookingAt() ? Casing.lower(opening.group(opening.start(1) < 0 ? 2 : 1)) : null;
  }

  /** Whether a directive in colons has something other than Markdown as its body. */
  static boolean holdsCode(String name) {
    return SphinxDirectives.holdsCode(name)
        || name.equals("eval-rst")
        || name.equals("bibliography");
  }

  static boolean isOption(String line) {
    return OPTION.matcher(line).lookingAt();
  }

  /** Reads the lines of any fence, the opening one included. */
  static void read(List<Line> lines, ProseCollector out, FormatLookup formats) {
    Line first = lines.get(0);
    Matcher opening = first.opening(OPENING);
    String name = nameIn(first.text());
    if (opening == null || name == null) {
      Attributes.read(out, first.start(), first.end());
      readCode(lines.subList(1, lines.size()), out);
      return;
    }
    boolean hasTitle = SphinxDirectives.hasTextArgument(name) || HAS_TITLE.matcher(name).matches();
    readValue(first.after(opening.end()), hasTitle, out);
    boolean isClosed =
        lines.size() > 1
            && lines.get(lines.size() - 1).text().matches("\\s*+(?:`{3,}+|~{3,}+|:{3,}+)\\s*+");
    List<Line> rest = lines.subList(1, lines.size() - (isClosed ? 1 : 0));
    List<Line> body = rest.subList(readOptions(rest, name.startsWith("ad-"), out), rest.size());
    if (name.equals("eval-rst") || hasTitle || HAS_MARKDOWN.matcher(name).matches()) {
      formats
          .named(name.equals("eval-rst") ? "rst" : "markdown")
          .ifPresent(format -> Embedding.read(format, joined(body, out.source()), out));
    } else {
      readCode(body, out);
    }
  }

  /** Reads the options that the lines start with, and returns how many lines they take. */
  private static int readOptions(List<Line> lines, boolean bare, ProseCollector out) {
    boolean fenced = !lines.isEmpty() && lines.get(0).text().strip().equals("---");
    boolean isProse = false;
    for (int index = fenced ? 1 : 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      Matcher option = line.opening(fenced || bare ? YAML_OPTION : OPTION);
      if (fenced ? line.text().strip().equals("---") : option == null) {
        return fenced ? index + 1 : index;
      }
      isProse = option == null ? isProse : Attributes.isProse(option.group(1));
      readValue(option == null ? line : line.after(option.end()), isProse, out);
    }
    return lines.size();
  }

  private static void readCode(List<Line> lines, ProseCollector out) {
    boolean amongOptions = true;
    for (Line line : lines) {
      Matcher option = amongOptions ? line.opening(CELL_OPTION) : null;
      amongOptions &= line.text().indexOf('|') > 0;
      boolean isProse = option != null && Attributes.isProse(option.group(1));
      readValue(option == null ? line : line.after(option.end()), isProse, out);
    }
  }

  private static void readValue(Line value, boolean isProse, ProseCollector out) {
    if (!isProse) {
      out.code(value.start(), value.end());
      return;
    }
    // An option may be YAML in single quotes.
    Escaping escaping =
        value.content().text().startsWith("'") ? text -> text.replace("'", "''") : Escaping.NONE;
    out.escaped(escaping, () -> NodeReader.readInline(out, value.start(), value.end()));
  }

  /** The lines without the markers of the lists and quotes that the fence is in. */
  private static EmbeddedText joined(List<Line> lines, String source) {
    EmbeddedText text = new EmbeddedText(source, Escaping.NONE);
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      int next = index + 1 < lines.size() ? lines.get(index + 1).start() : line.end();
      text.copy(line.start(), line.end()).add('\n', line.end(), next);
      // The parser lists no empty line.
      if ((source.substring(line.end(), next) + "x").lines().count() > 2) {
        text.add('\n', next, next);
      }
    }
    return text;
  }
}
