package dev.oiko.markup.comments;

import static dev.oiko.markup.scan.InlineSyntax.aside;
import static dev.oiko.markup.scan.InlineSyntax.gap;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;

import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.markup.Line;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.markup.scan.LinkLabels;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The prose of a comment whose markers are blanked out. Comments mix the habits of Markdown,
 * Javadoc, reStructuredText, Doxygen and POD, so one reader knows a little of each.
 */
public final class CommentProse extends LineReader {
  private static final String BRACED = "(?:[^{}]{1,300}+|\\{[^{}]{0,300}+\\}){0,30}+";

  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque(":", ":[\\w:]{1,30}+`[^`]{1,200}+`"),
          opaque("`", "`[^`'\\s]{1,80}+'(?![^`\\s]{0,40}`)"),
          InlineSyntax.BACKTICKS,
          gap(
              "oc",
              "\\b(?:oiko:(?:ignore-|words )|cspell:(?:disable-|ignore |words ))[^\\r\\n]{0,300}+"),
          markup("{", "\\{@(?:return|summary)\\s(" + BRACED + ")\\}"),
          markup(
              "{",
              "\\{@linkplain\\s++[^\\s(}]{1,200}+(?:\\([^)]{0,200}+\\))?\\s(" + BRACED + ")\\}"),
          opaque("{", "\\{@" + BRACED + "\\}|\\{[^{}\\s]{1,80}+\\}"),
          opaque(
              "<",
              "<(code|tt|c|var|kbd|samp)>.{0,400}?</\\1>|<(?:see|paramref|typeparamref)\\s[^<>]{0,200}/>"),
          markup("<", "</?(?:a|b|i|u|em|strong|span)(?:\\s[^<>]{0,400}+)?>"),
          gap(
              "<",
              "</?[A-Za-z][\\w:-]{0,30}+(?:\\s++[\\w:-]++=(?:\"[^\"]{0,300}+\"|[^\\s<>]{0,99}+)){0,9}+\\s*+/?>(?<!\\w<\\w{1,30}>)"),
          markup("[", "\\[([^\\[\\]]{1,300}+)\\](?:\\([^\\s)]{1,500}+\\)|\\[[^\\[\\]]{0,100}+\\])"),
          opaque("[|", "\\[[^\\[\\]\\s]{1,100}+\\]|\\|\\w{1,60}+\\|"),
          opaque("\\@", "(?<!\\w)[\\\\@][pcae]\\s[\\w:.]{1,80}+"),
          markup("BI", "(?<!\\w)[BI]<([^<>]{1,200}+)>"),
          aside("X", "(?<!\\w)X<()[^<>]{1,200}+>"),
          opaque("CFLES", "(?<!\\w)[CFLES](?:<<+ .{1,200}? >>+|<(?:[^<>]|<[^<>]{0,40}>){1,200}+>)"),
          InlineSyntax.ENTITY);

  /** A tag after which the whole line is names. */
  private static final Pattern NAMING_TAG =
      Pattern.compile(
          "[@\\\\](?:author|see|sa|since|version|type|typedef|callback|module|namespace|class|name|memberof|link|file|fn|"
              + "ingroup|addtogroup|copyright|license|var|package|extends|implements|alias|spec|import\\w*|export|covers)\\b"
              + "|:(?:type|rtype|vartype|meta|author|copyright|license)\\b|(?i:copyright\\b|authors?:|\\(c\\)|©)");

  /** A tag with a name after it, and perhaps a type before or after that; then comes prose. */
  private static final Pattern NAME_TAG =
      Pattern.compile(
          "[@\\\\](?:t?param(?:\\[[\\w,]*+\\])?|arg|argument|prop|property|field|throws?|exception|raise|template|retval)\\s++"
              + "(?:\\{.*\\}\\s++|\\[[^\\]]*+\\]\\s++(?=\\w++\\s)|\\S++\\s++(?=&?\\.{0,3}\\$))?(?:\\[[^\\]]*+\\]|\\S++)"
              + "|:\\w++(?: [^:`]{1,100}+)?:(?=\\s|$)|[@\\\\][A-Za-z][\\w-]++:?(?:\\s++\\{[^@].*\\})?(?=\\s|$)");

  /** "name (type): " or "name : type", as in a docstring's list of arguments. */
  private static final Pattern ARGUMENT =
      Pattern.compile("\\*{0,2}[a-z_]\\w*+(?:(?: \\([^)]*+\\))?:(?=\\s|$)|(?:, \\w++)*+ : .*)");

  /** The same, but with words where a type or a value would be: "retrying (at most twice):". */
  private static final Pattern WORD_AND_COLON =
      Pattern.compile(
          "[a-z]++(?: \\((?![^)]*\\b(?:of|or|optional)\\b)[a-z]++ [a-z][^)]*+\\):|:(?: [a-z']++,?){3})");

  /** A line that the names of arguments or fields are listed under. */
  private static final Pattern ARGUMENTS_HEADING =
      Pattern.compile(
          "(?i)(?:\\w++ )?(?:arg(?:ument)?s|param(?:eter)?s|attributes|fields|options|keys|returns|yields):?\\s*+$");

  private static final Pattern ITEM =
      Pattern.compile(
          "(?:[-*+]|\\d{1,3}[.)]|#{1,6}|=(?:head\\d|item))\\s|<(?:p|li)>|(?:TODO|FIXME|XXX|NOTE|HACK)\\([^)]*+\\):?");

  private static final Pattern PRAGMA =
      Pattern.compile(
          "(?i:noqa|nosec|nolint|nosonar|noinspection|eslint|tslint|jshint|stylelint|prettier-|biome-|deno-|shellcheck|rubocop|pylint|"
              + "pyright|mypy|flake8|ruff|yapf|isort|istanbul|swiftlint|ktlint|detekt|phpcs|hadolint|yamllint|checkstyle|clang-format|"
              + "cppcheck|spdx-|codespell|lgtm|nocov|lcov_)[\\w-]*+(?:[:(\\[]|\\s*+$|(?<=-\\w{1,30})\\s|\\s++(?:disable|ignore|o[nf]|source|[A-Z]\\w+[A-Z]))"
              + "|(?:type|pragma|fmt|vim?|ex|coding|encoding|frozen_string_literal|go|lint|syntax|language)[:=]\\s?\\S++(?: \\S++)?\\s*+$"
              + "|go:|\\+build|\\+\\w++:|-\\*-|vim?:|@(?:ts-|flow|jsx|psalm-|phpstan-)|globals? \\w++(?:[,:]|\\s*+$)|#?(?:end)?region\\b"
              + "|=(?:pod|cut|over|back|encoding|for|end)|[#@] source\\w*URL|\\[[^\\]]++\\]: \\S++\\s*+$|\\.\\. [_\\w:-]");

  private static final Pattern CODE_OPENER =
      Pattern.compile(
          "```|~~~|<pre|\\{@snippet|[@\\\\](?:code|verbatim)\\b(?!\\s+\\w+\\})|=begin|<code>\\s*+$");
  private static final Pattern CODE_CLOSER =
      Pattern.compile("```|~~~|</pre>|[@\\\\]end(?:code|verbatim)|=end|^\\s*+</code>");
  private static final Pattern EXAMPLE = Pattern.compile("@example\\b(?!s)|@examples\\s*+$");
  private static final Pattern CODE_DIRECTIVE =
      Pattern.compile("\\.\\. (?:code|source|math|doctest|test|plot|ipython)");

  /** Lines of a paragraph of their own that are indented this much more than the last are code. */
  private static final int CODE_INDENT = 4;

  private int proseIndent = -1;
  private boolean afterList;

  private boolean listsArguments;
  private final ToIntFunction<Line> annotationLength;

  private final int nameEnd;

  private CommentProse(
      ProseCollector out, List<Line> lines, int nameEnd, ToIntFunction<Line> annotationLength) {
    super(out, lines, INLINE);
    this.nameEnd = nameEnd;
    this.annotationLength = annotationLength;
  }

  public static void read(ProseCollector out, int start, int end) {
    read(out, start, end, -1, line -> 0);
  }

  /**
   * Reads a comment in which a line may start with an annotation of the language's own.
   *
   * @param nameEnd where its first word ends, if that is a name in the code; otherwise -1
   */
  static void read(
      ProseCollector out, int start, int end, int nameEnd, ToIntFunction<Line> annotationLength) {
    LinkLabels.note(out, start, end);
    new CommentProse(out, Line.of(out.source(), start, end), nameEnd, annotationLength).readAll();
  }

  @Override
  protected void read(Line line) {
    Line content = line.content();
    int annotation = annotationLength.applyAsInt(content);
    listsArguments |= content.text().length() < 30 && content.opensWith(ARGUMENTS_HEADING);
    if (content.start() < nameEnd) {
      out.opaque(content.start(), nameEnd);
      out.space(nameEnd, nameEnd + 1);
      proseIndent = line.indent();
      addProse(content.after(nameEnd + 1 - content.start()));
    } else if (annotation > 0) {
      code(new Line(content.start(), content.text().substring(0, annotation)));
      if (!content.after(annotation).isBlank()) {
        prose(content.after(annotation));
      }
      afterList = true;
    } else if (content.opensWith(CODE_DIRECTIVE)) {
      endParagraph();
      takeIndented(line.indent()).forEach(this::code);
    } else if (content.opensWith(PRAGMA) || DirectiveSyntax.isDirective(content.text())) {
      endParagraph();
    } else if (content.opensWith(CODE_OPENER)) {
      readCodeBlock(line);
    } else if (content.text().startsWith(">>>")) {
      code(line);
      takeWhile(next -> !next.isBlank()).forEach(this::code);
    } else if (content.opensWith(EXAMPLE)) {
      endParagraph();
      takeWhile(next -> !next.content().text().startsWith("@")).forEach(this::code);
    } else if (content.opensWith(NAMING_TAG)) {
      code(line);
    } else if (!readOpening(content)) {
      readText(line);
    }
    if (inParagraph() && content.text().stripTrailing().endsWith("::")) {
      takeIndented(line.indent()).forEach(this::code);
    }
  }

  private void readCodeBlock(Line line) {
    code(line);
    Line content = line.content();
    if (content.text().startsWith("{@snippet")) {
      takeThrough(next -> next.text().strip().equals("}") && next.indent() <= line.indent())
          .forEach(this::code);
    } else if (!CODE_CLOSER.matcher(content.text()).find(Math.min(3, content.text().length()))) {
      takeThrough(next -> CODE_CLOSER.matcher(next.text()).find()).forEach(this::code);
    }
  }

  /** Reads a line that starts with a tag, a name or a bullet, and returns whether it does. */
  private boolean readOpening(Line content) {
    Matcher word = listsArguments ? null : content.opening(WORD_AND_COLON);
    if (word != null) {
      // Right before a colon, the word may still be a tag of the project's own.
      if (word.group().indexOf('(') < 0) {
        out.code(content.start(), content.start() + word.group().indexOf(':'));
      }
      return false;
    }
    for (Pattern pattern : List.of(NAME_TAG, ARGUMENT, ITEM)) {
      Matcher opening = content.opening(pattern);
      if (opening != null && !CommentedOutCode.looksLikeCode(content.text())) {
        code(new Line(content.start(), opening.group()));
        addProse(content.after(opening.end()));
        afterList = !opening.group().equals("<p>") && !opening.group().startsWith("=");
        return true;
      }
    }
    return false;
  }

  private void readText(Line line) {
    boolean indented =
        !inParagraph()
            && proseIndent >= 0
            && !afterList
            && line.indent() >= proseIndent + CODE_INDENT;
    if (indented
        || line.text().stripLeading().isEmpty()
        || CommentedOutCode.looksLikeCode(line.content().text())) {
      code(line);
      return;
    }
    if (!inParagraph()) {
      afterList &= line.indent() > proseIndent;
      proseIndent = afterList ? proseIndent : line.indent();
    }
    addProse(line.content());
  }

  /** A block of code may open at the end of a line of prose. */
  private void addProse(Line line) {
    int pre = line.text().indexOf("<pre>");
    prose(pre < 0 ? line : new Line(line.start(), line.text().substring(0, pre)));
    if (pre >= 0) {
      readCodeBlock(line.after(pre));
    }
  }

  @Override
  protected boolean hasParagraphs() {
    return false;
  }
}
