package dev.oiko.markup.translations;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.data.LocaleTags;
import dev.oiko.markup.data.MessageProse;
import dev.oiko.markup.html.HtmlTag;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.CharacterReferences;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.Optional;
import java.util.regex.Pattern;

/** The strings of Android's resources, or of a {@code .resx} file of .NET. */
public final class XmlResources extends ScannedFormat<XmlResources.State> {
  /**
   * What the elements that are open say.
   *
   * @param holdsText whether the items or the value of the current entry are for people
   */
  public record State(String language, boolean holdsText) {}

  private static final int MAX_TAG_LENGTH = 2000;
  private static final String CDATA = "<![CDATA[";

  /** The designer of Windows Forms saves every property, and few of them are text. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?:>>|&gt;).*|.*\\.(?:Name|Type|Parent|ZOrder|Font\\w*+|\\w*Key|\\w*Uri)");

  private static final Pattern ANDROID_ROOT =
      Pattern.compile(
          "(?s)(?:\\s*+(?><\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?\\])?\\s*+>)){0,20}+\\s*+<resources[\\s>]");

  private final boolean android;
  private final Escaping escaping;

  private XmlResources(boolean android) {
    this.android = android;
    this.escaping =
        (android ? Escaping.backslashBefore("\\'\"") : Escaping.NONE)
            .within(CharacterReferences.IN_TEXT);
  }

  public static XmlResources android() {
    return new XmlResources(true);
  }

  public static XmlResources resx() {
    return new XmlResources(false);
  }

  /** Whether the root element of an XML file is that of Android's resources. */
  public static boolean isAndroid(String text) {
    return ANDROID_ROOT
        .matcher(text)
        .region(0, Math.min(text.length(), 2 * MAX_TAG_LENGTH))
        .lookingAt();
  }

  @Override
  public State start() {
    return new State("", false);
  }

  @Override
  protected Optional<State> scan(State before, ProseCollector out) {
    String source = out.source();
    Closers closers = new Closers(source);
    State state = before;
    for (int at = source.indexOf('<'); at >= 0; at = source.indexOf('<', at)) {
      int start = at++;
      HtmlTag tag = HtmlTag.at(source, start, Math.min(source.length(), start + MAX_TAG_LENGTH));
      if (source.startsWith("<!--", start)) {
        at = closers.after("-->", at);
        out.comment(start, at);
      } else if (tag != null && !tag.closing() && !tag.selfClosing()) {
        state = after(tag, source, state);
        at = tag.end();
        if (isMessage(tag, source, state)) {
          int end = closers.find("</" + tag.name(), at);
          end = end < 0 ? closers.lineEnd(at) : end;
          if (!out.isDiscarding()) {
            out.language(state.language);
            MessageProse.read(decode(source, at, end), out);
          }
          at = end;
        }
      }
    }
    return closers.allClosed() ? Optional.of(state) : Optional.empty();
  }

  private static State after(HtmlTag tag, String source, State state) {
    return switch (tag.name()) {
      case "resources" ->
          new State(LocaleTags.of(tag.value(source, "tools:locale").orElse("")), false);
      case "plurals", "string-array" -> new State(state.language, isTranslatable(tag, source));
      case "data" ->
          new State(
              state.language,
              tag.value(source, "type", "mimetype").isEmpty()
                  && !NOT_TEXT.matcher(tag.value(source, "name").orElse("")).matches());
      case "style", "array", "integer-array", "resheader", "metadata" ->
          new State(state.language, false);
      default -> state;
    };
  }

  private boolean isMessage(HtmlTag tag, String source, State state) {
    if (!android) {
      return tag.name().equals("value") && state.holdsText;
    }
    return tag.name().equals("string")
        ? isTranslatable(tag, source)
        : tag.name().equals("item") && state.holdsText && tag.value(source, "name").isEmpty();
  }

  private static boolean isTranslatable(HtmlTag tag, String source) {
    return !tag.value(source, "translatable").orElse("").equals("false");
  }

  private EmbeddedText decode(String source, int start, int end) {
    EmbeddedText text = new EmbeddedText(source, escaping);
    for (int index = start; index < end; ) {
      if (source.startsWith(CDATA, index) || source.startsWith("]]>", index)) {
        index += source.charAt(index) == '<' ? CDATA.length() : "]]>".length();
      } else if (android && source.charAt(index) == '\\' && index + 1 < end) {
        index = Backslashes.decodeEscape(source, index, end, text);
      } else {
        index = CharacterReferences.decode(source, index, end, text);
      }
    }
    return text;
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.XML;
  }
}
