package dev.oiko.lang.en.patterns;

import dev.oiko.lang.en.sentence.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row of tests on tokens, with a range that is marked. */
final class TokenPattern {
  /** The tokens that a match marks. */
  record Range(int from, int to) {}

  private record Element(
      List<TokenClass> required, List<TokenClass> forbidden, int least, int most) {
    boolean holds(Sentence sentence, int at) {
      boolean holds = at >= 0 && at <= sentence.end();
      for (int index = 0; holds && index < required.size(); index++) {
        holds = required.get(index).holds(sentence, at);
      }
      for (int index = 0; holds && index < forbidden.size(); index++) {
        holds = !forbidden.get(index).holds(sentence, at);
      }
      return holds;
    }
  }

  /** This bounds the work at each token. */
  private static final int MAX_REPEATS = 14;

  private final List<Element> elements = new ArrayList<>();
  private int firstMarked = -1;
  private int lastMarked = -1;

  /** The element through which the pattern is reached, and its rarest choice. */
  private int anchor;

  private @Nullable TokenClass rarest;

  /** Takes the pattern, and gives each of its choices to be made or found again. */
  TokenPattern(String text, Function<String, TokenClass> choices) {
    for (String part : text.split(" ", 0)) {
      if (part.startsWith("[")) {
        firstMarked = elements.size();
        part = part.substring(1);
      }
      if (part.endsWith("]")) {
        lastMarked = elements.size();
        part = part.substring(0, part.length() - 1);
      }
      add(part, choices);
    }
    if (firstMarked < 0 || lastMarked < firstMarked) {
      throw new IllegalArgumentException("no range is marked");
    }
  }

  private void add(String text, Function<String, TokenClass> choices) {
    char last = text.endsWith("\\?") ? ' ' : text.charAt(text.length() - 1);
    boolean optional = last == '?' || last == '*';
    Element element =
        new Element(
            new ArrayList<>(), new ArrayList<>(), optional ? 0 : 1, last == '*' ? MAX_REPEATS : 1);
    for (String term : text.substring(0, text.length() - (optional ? 1 : 0)).split("&", -1)) {
      if (term.startsWith("!")) {
        element.forbidden.add(choices.apply(term.substring(1)));
      } else {
        TokenClass choice = choices.apply(term);
        element.required.add(choice);
        if (!optional
            && choice.frequency()
                < (rarest == null ? Double.POSITIVE_INFINITY : rarest.frequency())) {
          rarest = choice;
          anchor = elements.size();
        }
      }
    }
    elements.add(element);
  }

  /** What a token must be for {@link #matchAround} to be worth a try. */
  TokenClass trigger() {
    if (rarest == null) {
      throw new IllegalArgumentException("no word or tag is required");
    }
    return rarest;
  }

  /** The match in which the token is the pattern's trigger, if there is one. */
  @Nullable Range matchAround(Sentence sentence, int at) {
    return match(sentence, anchor, at);
  }

  /** Whether it matches with its marked range starting at the token. */
  boolean matchesFrom(Sentence sentence, int at) {
    return match(sentence, firstMarked, at) != null;
  }

  private @Nullable Range match(Sentence sentence, int element, int at) {
    if (!elements.get(element).holds(sentence, at)
        || !extend(sentence, element - 1, at - 1, -1, null)
        || !extend(sentence, element + 1, at + 1, 1, null)) {
      return null;
    }
    // Matches are rare, so only now is it worth noting where each element starts.
    int[] starts = new int[elements.size() + 1];
    starts[element] = at;
    starts[element + 1] = at + 1;
    extend(sentence, element - 1, at - 1, -1, starts);
    extend(sentence, element + 1, at + 1, 1, starts);
    return new Range(starts[firstMarked], starts[lastMarked + 1]);
  }

  /** Matches the rest of the pattern in one direction, with each repeat as short as it can be. */
  private boolean extend(Sentence sentence, int index, int at, int step, int @Nullable [] starts) {
    if (index < 0 || index == elements.size()) {
      return true;
    }
    Element element = elements.get(index);
    for (int count = 0, next = at; ; count++, next += step) {
      if (count >= element.least && extend(sentence, index + step, next, step, starts)) {
        if (starts != null) {
          starts[step > 0 ? index + 1 : index] = step > 0 ? next : next + 1;
        }
        return true;
      } else if (count == element.most || !element.holds(sentence, next)) {
        return false;
      }
    }
  }
}
