package dev.oiko.markup.html;

import dev.oiko.markup.scan.CharacterReferences;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A start or end tag. Offsets are in the chunk.
 *
 * @param name in lower case
 * @param end the offset after its {@code >}
 */
public record HtmlTag(
    String name, boolean closing, boolean selfClosing, List<Attribute> attributes, int end) {
  /** An attribute's name in lower case, and the range of its value. */
  public record Attribute(String name, int start, int end) {}

  private static final Pattern START =
      Pattern.compile("<(/?)([A-Za-z_][\\w:.-]{0,80}+)(?=[\\s/>{])");

  /** Besides HTML's own forms, a value may be in braces, as in JSX and in templates. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/]*+(?:(?=\\{)|<[?%][^<>]*+>|([^\\s<>=/\"'{]++)(?:\\s*+=\\s*+"
              + "(?:\"([^\"]*+)\"|'([^']*+)'|(?=\\{)|([^\\s<>\"']*+)))?)");

  private static final Pattern END = Pattern.compile("\\s*+(/?)>");

  private static final Set<String> PROSE_ATTRIBUTES =
      Set.of(
          "alt",
          "title",
          "placeholder",
          "label",
          "summary",
          "abbr",
          "caption",
          "description",
          "aria-label",
          "aria-description",
          "aria-placeholder",
          "aria-roledescription",
          "aria-valuetext");

  private static final Pattern PROSE_META = Pattern.compile("(?i)(?:\\w+:)?(?:description|title)");

  private static final InlineSyntax VALUE =
      new InlineSyntax(
          InlineSyntax.ENTITY,
          InlineSyntax.TEMPLATE_TAG,
          InlineSyntax.opaque("{", "\\{[^{}]{0,300}+\\}"));

  /** A name with such a prefix binds an expression, as in Vue. Any other prefix is a namespace. */
  private static final Pattern BINDING =
      Pattern.compile("(?:[vx]-[\\w-]++|bind|on|class|style|use|let|th|)[:].*");

  /** The properties of components that hold text, such as {@code helperText}. */
  private static final Pattern PROSE_PROPERTY =
      Pattern.compile(
          "text|tooltip|message|heading|subtitle|[a-z]++(?:Text|Title|Label|Message|Description)");

  /** Whether people read the value of an attribute or a component's property of that name. */
  public static boolean isProseAttribute(String name) {
    return PROSE_ATTRIBUTES.contains(name) || PROSE_PROPERTY.matcher(name).matches();
  }

  /** Whether what is at the offset starts as a tag does. */
  static boolean startsAt(String source, int start, int limit) {
    return START.matcher(source).region(start, limit).lookingAt();
  }

  /** The tag at {@code start}, or null if there is none that ends before {@code limit}. */
  public static @Nullable HtmlTag at(String source, int start, int limit) {
    Matcher matcher = START.matcher(source).region(start, limit);
    if (!matcher.lookingAt()) {
      return null;
    }
    boolean closing = !matcher.group(1).isEmpty();
    String name = Casing.lower(matcher.group(2));
    List<Attribute> attributes = new ArrayList<>();
    int position = matcher.end();
    while (!matcher.usePattern(END).region(position, limit).lookingAt()) {
      if (!matcher.usePattern(ATTRIBUTE).region(position, limit).lookingAt()) {
        return null;
      }
      for (int value = 2; value <= 4; value++) {
        if (matcher.start(value) >= 0) {
          attributes.add(
              new Attribute(
                  Casing.lower(matcher.group(1)), matcher.start(value), matcher.end(value)));
        }
      }
      position = matcher.end();
      if (position < limit && source.charAt(position) == '{') {
        position = Expressions.end(source, position, limit);
        if (position < 0) {
          return null;
        }
      }
    }
    return new HtmlTag(name, closing, !matcher.group(1).isEmpty(), attributes, matcher.end());
  }

  /** The value of the first of the attributes that the tag has. */
  public Optional<String> value(String source, String... names) {
    return attributes.stream()
        .filter(attribute -> List.of(names).contains(attribute.name))
        .findFirst()
        .map(attribute -> source.substring(attribute.start, attribute.end));
  }

  /** Adds the attributes that people read, each as a block of its own. */
  void readAttributes(ProseCollector out) {
    String source = out.source();
    boolean describes =
        name.equals("meta")
            && value(source, "name", "property").filter(PROSE_META.asMatchPredicate()).isPresent();
    boolean button =
        name.equals("input")
            && value(source, "type")
                .filter(Set.of("submit", "button", "reset")::contains)
                .isPresent();
    for (Attribute attribute : attributes) {
      int colon = attribute.name.indexOf(':');
      if ((PROSE_ATTRIBUTES.contains(attribute.name.substring(colon + 1))
              && (colon < 0 || !BINDING.matcher(attribute.name).matches()))
          || (describes && attribute.name.equals("content"))
          || (button && attribute.name.equals("value"))) {
        out.escaped(
            CharacterReferences.inAttribute(source.charAt(attribute.start - 1)),
            () -> VALUE.read(out, attribute.start, attribute.end));
      } else {
        out.code(attribute.start, attribute.end);
      }
    }
  }
}
