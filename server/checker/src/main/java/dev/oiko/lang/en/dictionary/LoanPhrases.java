package dev.oiko.lang.en.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.spelling.Neighbours;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;

/** The phrases that English has from other languages, whose words are right only together. */
public final class LoanPhrases {
  private final Set<String> pairs = new HashSet<>();

  /** Takes the content of {@code loan-phrases.txt}. */
  public LoanPhrases(ByteBuffer table) {
    for (String line : UTF_8.decode(table).toString().split("\n", 0)) {
      for (String phrase : line.startsWith("#") ? new String[0] : line.strip().split(", ", 0)) {
        String[] words = phrase.split(" ", 0);
        for (int second = 1; second < words.length; second++) {
          pairs.add(words[second - 1] + " " + words[second]);
        }
      }
    }
  }

  /** Takes the word in lower case. */
  public boolean cover(String word, Neighbours neighbours) {
    return pairs.contains(neighbours.before() + " " + word)
        || pairs.contains(word + " " + neighbours.after());
  }
}
