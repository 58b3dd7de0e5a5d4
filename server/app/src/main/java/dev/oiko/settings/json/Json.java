package dev.oiko.settings.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A JSON value that knows its place in the text. Comments and trailing commas are allowed.
 *
 * @param text the content of a string, or how any other scalar is written
 * @param key its key, if it is a member of an object
 * @param line the line of its key, or else its own
 */
public record Json(
    Kind kind, String text, List<Json> children, String key, int line, int start, int end) {
  public enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL
  }

  /** The text is not JSON. */
  public static final class SyntaxException extends IOException {
    public final int line;

    SyntaxException(int line, String reason) {
      super("not valid JSON: " + reason);
      this.line = line;
    }
  }

  private static final int MAX_NESTING = 50;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
          .build();

  /** A text without any value is null. */
  public static Json parse(String text) throws SyntaxException {
    try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
      if (parser.nextToken() == null) {
        return new Json(Kind.NULL, "null", List.of(), "", 1, 0, 0);
      }
      Json value = read(parser, "", parser.currentTokenLocation().getLineNr());
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is more after the end");
      }
      return value;
    } catch (JsonProcessingException e) {
      // The parser's own remarks about its features and its source mean nothing to a user.
      String reason =
          e.getOriginalMessage()
              .replaceAll(" ?\\((?:code|start marker|for|JSON|\\d+, from) .*?\\)++", "");
      throw new SyntaxException(e.getLocation() == null ? 1 : e.getLocation().getLineNr(), reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json read(JsonParser parser, String key, int line) throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    String text = parser.getText();
    Kind kind =
        switch (parser.currentToken()) {
          case START_OBJECT -> Kind.OBJECT;
          case START_ARRAY -> Kind.ARRAY;
          case VALUE_STRING -> Kind.STRING;
          case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
          case VALUE_NULL -> Kind.NULL;
          default -> Kind.NUMBER;
        };
    List<Json> children = new ArrayList<>();
    while ((kind == Kind.OBJECT || kind == Kind.ARRAY) && !parser.nextToken().isStructEnd()) {
      int childLine = parser.currentTokenLocation().getLineNr();
      String childKey = "";
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        childKey = parser.currentName();
        parser.nextToken();
      }
      children.add(read(parser, childKey, childLine));
    }
    int end = (int) parser.currentLocation().getCharOffset();
    return new Json(kind, text, List.copyOf(children), key, line, start, end);
  }

  /** The member with that key. Of several, the last counts. */
  public Optional<Json> get(String wanted) {
    return children.stream().filter(child -> child.key.equals(wanted)).reduce((a, b) -> b);
  }

  /** The strings in the array with that key. */
  public List<String> strings(String wanted) {
    return get(wanted).stream()
        .flatMap(array -> array.children.stream())
        .filter(item -> item.kind == Kind.STRING)
        .map(Json::text)
        .toList();
  }

  /** The value, for a message. */
  public String describe() {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "a list";
      case STRING -> '"' + text + '"';
      case NUMBER, BOOLEAN, NULL -> text;
    };
  }
}
