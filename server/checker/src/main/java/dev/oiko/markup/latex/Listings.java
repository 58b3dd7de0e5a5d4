package dev.oiko.markup.latex;

import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the prose that listings and drawings have amid their code: captions, titles and nodes. */
final class Listings {
  private static final String BRACED =
      "\\{((?:[^{}]{1,500}+|\\{(?:[^{}]{1,200}+|\\{[^{}]{0,200}+\\}){0,20}+\\}){0,40}+)\\}";

  private static final Pattern CAPTION =
      Pattern.compile(
          "(?<=[\\[{,\\s])(?:caption|title|[xyz]label|comment)\\s*+=\\s*+(?:"
              + BRACED
              + "|([^,{}\\]\\r\\n]{1,300}+))");

  /** The text of a node of TikZ, after its options, its name and its place; or a caption. */
  private static final Pattern DRAWN_TEXT =
      Pattern.compile(
          "(?:\\bnode(?:\\s*+(?:\\[[^\\]]{0,300}+\\]|\\((?:[^()]{1,100}+|\\([^()]{0,100}+\\)){0,9}+\\)|at\\b)){0,6}+|\\\\(?:caption|addlegendentry))\\s*+"
              + BRACED);

  private Listings() {}

  /** Visits the captions and titles among the options in that range. */
  static void forEachCaption(
      String source, int start, int end, ProseCollector.RangeVisitor visitor) {
    for (Matcher caption = CAPTION.matcher(source).region(start, end).useTransparentBounds(true);
        caption.find(); ) {
      int group = caption.start(1) >= 0 ? 1 : 2;
      visitor.visit(caption.start(group), caption.end(group));
    }
  }

  /** Visits the texts in that range of a drawing, less those in comments. */
  static void forEachText(String source, int start, int end, ProseCollector.RangeVisitor visitor) {
    String drawing =
        Pattern.compile("(?<!\\\\)%.*")
            .matcher(source.substring(start, end))
            .replaceAll(comment -> " ".repeat(comment.group().length()));
    for (Matcher text = DRAWN_TEXT.matcher(drawing); text.find(); ) {
      visitor.visit(start + text.start(1), start + text.end(1));
    }
  }
}
