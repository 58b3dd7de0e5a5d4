package dev.oiko.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import morfologik.fsa.FSA;

/** The word lists and the parts of speech of the english-pos-dict artifact. */
public final class WordLists {
  private WordLists() {}

  /** Each American word with its frequency class, from 0 (rare or unknown) to 22 ("the"). */
  public static Map<String, Integer> american() throws IOException {
    return read("en_US");
  }

  /** Each British word with its frequency class. */
  public static Map<String, Integer> british() throws IOException {
    return read("en_GB");
  }

  /** A form of a word, with its base form and its Penn Treebank tag. */
  public record Form(String word, String lemma, String tag) {}

  /** Every entry of the part-of-speech dictionary. */
  public static List<Form> forms() throws IOException {
    List<Form> forms = new ArrayList<>();
    for (String entry : entries("english.dict")) {
      // The lemma is a letter that says how many bytes to cut off the word, and what to add then.
      String[] fields = entry.split("\\+", -1);
      if (fields.length == 3 && !fields[1].isEmpty() && fields[0].chars().allMatch(c -> c < 0x80)) {
        int kept = Math.max(0, fields[0].length() - (fields[1].charAt(0) - 'A'));
        forms.add(
            new Form(fields[0], fields[0].substring(0, kept) + fields[1].substring(1), fields[2]));
      }
    }
    return forms;
  }

  private static Map<String, Integer> read(String name) throws IOException {
    Map<String, Integer> classes = new HashMap<>();
    for (String entry : entries("hunspell/" + name + ".dict")) {
      // An entry is the word, a separator, and a letter for the class.
      int frequencyClass = entry.charAt(entry.length() - 1) - 'A';
      classes.merge(entry.substring(0, entry.length() - 2), frequencyClass, Math::max);
    }
    return classes;
  }

  private static List<String> entries(String file) throws IOException {
    List<String> entries = new ArrayList<>();
    try (InputStream in =
        WordLists.class.getResourceAsStream("/org/languagetool/resource/en/" + file)) {
      FSA.read(in).forEach(bytes -> entries.add(UTF_8.decode(bytes.duplicate()).toString()));
    }
    return entries;
  }
}
