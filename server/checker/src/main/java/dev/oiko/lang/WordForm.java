package dev.oiko.lang;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way to read a word. What does not apply to it is empty.
 *
 * @param parts the base forms of its compound parts
 */
public record WordForm(
    String base, String wordClass, String grammaticalCase, String number, List<String> parts) {
  /** Such as "kerrostalo (kerros + talo): noun, inessive, plural". */
  public String describe() {
    String compound = parts.size() > 1 ? " (" + String.join(" + ", parts) + ")" : "";
    return Stream.of(wordClass, grammaticalCase, number)
        .filter(fact -> !fact.isEmpty())
        .collect(Collectors.joining(", ", base + compound + ": ", ""));
  }
}
