package dev.oiko.markup.lightweight;

import static dev.oiko.markup.scan.InlineSyntax.WORD_START;
import static dev.oiko.markup.scan.InlineSyntax.aside;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Line;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Emacs's Org mode. */
public final class Org extends ScannedFormat<NoState> {
  /** What may stand before and after emphasis. */
  private static final String BEFORE = "(?<![^\\s('\"{|-])";

  private static final String AFTER = "(?![^\\s.,;:!?')\"}\\[|-])";

  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque("=~", BEFORE + "([=~])(?=\\S).{1,300}?(?<=\\S)\\1" + AFTER),
          markup("[", "\\[\\[[^\\]]{1,500}+\\]\\[([^\\]]{1,300}+)\\]\\]"),
          aside("[", "\\[fn:[\\w-]{0,60}+:([^\\[\\]]{1,999}+)\\]"),
          markup("[<", "\\[fn:[\\w-]{1,60}+\\]|<<[^<>]{1,200}+>>"),
          opaque(
              "[<",
              "\\[\\[[^\\]]{1,500}+\\]\\]|\\[cite[:/][^\\]]{1,300}+\\]|[\\[<]\\d{4}-\\d\\d-\\d\\d[^\\]>]{0,40}+[\\]>]"),
          opaque("{@", "\\{\\{\\{.{1,300}?\\}\\}\\}|@@\\w{1,20}+:.{0,400}?@@"),
          opaque(WORD_START, "src_\\w{1,20}+(?:\\[[^\\]]{0,200}+\\])?\\{[^}]{0,400}+\\}"),
          opaque(
              "\\",
              "\\\\\\(.{1,500}?\\\\\\)|\\\\\\[.{1,999}?\\\\\\]|\\\\[A-Za-z]{1,30}+(?:\\{[^}]{0,200}+\\})*+"),
          opaque("$", "\\$\\$.{1,999}?\\$\\$|\\$(?=\\S)[^$]{1,300}+(?<=\\S)\\$(?!\\w)"),
          markup("*", BEFORE + "\\*(?=\\S)(.{1,300}?)(?<=\\S)\\*" + AFTER),
          markup("/", BEFORE + "/(?=\\S)([^/]{1,300}+)(?<=\\S)/" + AFTER),
          markup("_", BEFORE + "_(?=\\S)([^_]{1,300}+)(?<=\\S)_" + AFTER),
          markup("+", BEFORE + "\\+(?=\\S)([^+]{1,300}+)(?<=\\S)\\+" + AFTER));

  private static final Pattern VERBATIM_BLOCK =
      Pattern.compile("(?i)#\\+begin_(src|example|export|comment|latex|html)\\b");
  private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin(\\{[^}]++\\})");
  private static final Pattern DRAWER =
      Pattern.compile("(?i):(?:properties|logbook|results):\\s*+$");
  private static final Pattern PROSE_KEYWORD =
      Pattern.compile("(?i)#\\+(?:title|subtitle|caption|description):");
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "#\\+|:(?:\\s|$)|:\\w++:\\s*+$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|\\|-|-{5,}");
  private static final Pattern COMMENT = Pattern.compile("#(?:\\s|$)");
  private static final Pattern HEADING =
      Pattern.compile("\\*++\\s++(?:[A-Z]{3,}+\\s++)?(?:\\[#\\w\\]\\s++)?");
  private static final Pattern TAGS = Pattern.compile("\\s:[\\w@#%:]{1,200}:\\s*+$");
  private static final Pattern ITEM =
      Pattern.compile("(?:[-+*]|\\d{1,3}[.)])\\s++(?:\\[[ X-]\\]\\s)?|\\[fn:[\\w-]++\\]");

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    return new BlockReader(out).readAllClosed() ? Optional.of(state) : Optional.empty();
  }

  private static final class BlockReader extends LineReader {
    BlockReader(ProseCollector out) {
      super(out, Line.of(out.source()), INLINE);
    }

    @Override
    protected void read(Line line) {
      Line content = line.content();
      Matcher match;
      if ((match = content.opening(VERBATIM_BLOCK)) != null) {
        skipThrough("#+end_" + match.group(1));
      } else if ((match = content.opening(ENVIRONMENT)) != null
          && !content.text().contains("\\end")) {
        skipThrough("\\end" + match.group(1));
      } else if (content.opensWith(DRAWER)) {
        skipThrough(":end:");
      } else if ((match = content.opening(PROSE_KEYWORD)) != null) {
        title(content.after(match.end()));
      } else if (content.opensWith(COMMENT)) {
        comment(line);
      } else if (content.opensWith(NOT_PROSE) || content.opensWith(ENVIRONMENT)) {
        code(line);
      } else if ((match = line.opening(HEADING)) != null) {
        Line heading = line.after(match.end());
        title(new Line(heading.start(), TAGS.matcher(heading.text()).replaceFirst("")));
      } else if (content.text().startsWith("|")) {
        cells(content);
      } else if ((match = content.opening(ITEM)) != null) {
        startItem(content.after(match.end()));
      } else {
        prose(content);
      }
    }

    private void skipThrough(String closer) {
      endParagraph();
      takeThrough(next -> next.content().text().regionMatches(true, 0, closer, 0, closer.length()))
          .forEach(this::code);
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("#", "", CommentStyle.Place.OWN_LINE);
  }
}
