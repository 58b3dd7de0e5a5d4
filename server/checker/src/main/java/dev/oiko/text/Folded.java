package dev.oiko.text;

import java.util.stream.Collectors;

/** Shows a text in lower case and with straight apostrophes, each character in its place. */
public record Folded(String text) implements CharSequence {
  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    char c = text.charAt(index);
    return Apostrophes.is(c) ? '\'' : Character.toLowerCase(c);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return new Folded(text.substring(start, end));
  }

  @Override
  public String toString() {
    return chars().mapToObj(c -> String.valueOf((char) c)).collect(Collectors.joining());
  }
}
