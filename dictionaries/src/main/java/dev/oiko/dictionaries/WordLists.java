package dev.oiko.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import morfologik.fsa.FSA;

/** The American and British word lists of the english-pos-dict artifact. */
final class WordLists {
  private WordLists() {}

  /** Each American word with its frequency class, from 0 (rare or unknown) to 22 ("the"). */
  static Map<String, Integer> american() throws IOException {
    return read("en_US");
  }

  /** Each British word with its frequency class. */
  static Map<String, Integer> british() throws IOException {
    return read("en_GB");
  }

  private static Map<String, Integer> read(String name) throws IOException {
    String resource = "/org/languagetool/resource/en/hunspell/" + name + ".dict";
    Map<String, Integer> classes = new HashMap<>();
    try (InputStream in = WordLists.class.getResourceAsStream(resource)) {
      for (ByteBuffer bytes : FSA.read(in)) {
        // An entry is the word, a separator, and a letter for the class.
        String entry = UTF_8.decode(bytes.duplicate()).toString();
        int frequencyClass = entry.charAt(entry.length() - 1) - 'A';
        classes.merge(entry.substring(0, entry.length() - 2), frequencyClass, Math::max);
      }
    }
    return classes;
  }
}
