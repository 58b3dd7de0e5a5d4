package dev.oiko.lang.en.context;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.network.ContextNetwork;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Memo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The words that a word may have been written for, and those that may be missing. Thread-safe. */
final class Rivals {
  /**
   * One or two words, or none.
   *
   * @param next the word that must follow the written one, and is replaced too; or empty
   * @param scorer that of its first token
   */
  @SuppressWarnings("ArrayRecordComponent") // Rivals are never compared.
  record Rival(String text, String next, EditKind kind, int[] tokens, float[] scorer) {}

  private static final List<String> ARTICLES = words("a an the");
  private static final List<String> PREPOSITIONS =
      words("to of in on at by for from with as into about than");
  private static final List<String> VERBS = words("is are be been was has have do does will can");
  private static final List<String> OTHERS =
      words("it that this and or not you we they there if which up out its so but then");

  /** Any word of a row may stand for another. */
  private static final List<List<String>> CLASSES =
      Stream.of(
              "a the an to that this these their its",
              "the of to and or that if is in it",
              "is are be been being was were",
              "has have is are",
              "that which who what",
              "it they them its their",
              "that those",
              "no not")
          .map(Rivals::words)
          .toList();

  private static final List<String> FORMS = words("VBZ VBP NNS NN VB VBN VBG VBD");

  private final ContextNetwork network;
  private final WordTable table;
  private final ListMultimap<String, String> confused = ArrayListMultimap.create();
  private final Memo<List<Rival>> byWord = new Memo<>(10_000, this::find);
  private final Memo<float[]> scorers;

  /** What may be missing in a gap. */
  final List<Rival> missing = new ArrayList<>();

  /** Takes sets of words that are mixed up, a line for each, with commas between them. */
  Rivals(ContextNetwork network, WordTable table, List<String> confusedWords) {
    this.network = network;
    this.table = table;
    this.scorers =
        new Memo<>(
            10_000, word -> network.scorer(word.isEmpty() ? ContextNetwork.NOTHING : number(word)));
    for (String row : confusedWords) {
      List<String> set = List.of(row.split(", ", -1));
      set.forEach(
          written ->
              set.forEach(meant -> confused.put(written.split(" ", 2)[0], written + "\t" + meant)));
    }
    ARTICLES.forEach(word -> missing.add(rival(word, "", EditKind.MISSING_ARTICLE)));
    PREPOSITIONS.forEach(
        word ->
            missing.add(
                rival(
                    word,
                    "",
                    word.equals("to") ? EditKind.MISSING_TO : EditKind.MISSING_PREPOSITION)));
    VERBS.forEach(word -> missing.add(rival(word, "", EditKind.MISSING_VERB)));
    OTHERS.forEach(word -> missing.add(rival(word, "", EditKind.MISSING_OTHER)));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** The number of a token; for one that the network does not know, that of its kind. */
  int number(String name) {
    int number = network.number(name);
    number =
        number == ContextNetwork.UNKNOWN ? network.number(TokenNames.kind(name, table)) : number;
    return number == ContextNetwork.UNKNOWN ? network.number(TokenNames.OTHER) : number;
  }

  boolean isKnown(String name) {
    return network.number(name) != ContextNetwork.UNKNOWN;
  }

  /** Takes a word in lower case. */
  List<Rival> of(String word) {
    return byWord.get(word);
  }

  Rival nothing(EditKind kind) {
    return new Rival("", "", kind, new int[0], scorers.get(""));
  }

  private Rival rival(String text, String next, EditKind kind) {
    List<String> words = words(text);
    return new Rival(
        text,
        next,
        kind,
        words.stream().mapToInt(this::number).toArray(),
        scorers.get(words.get(0)));
  }

  private List<Rival> find(String word) {
    List<Rival> rivals = new ArrayList<>();
    // Of several ways to reach a rival, the first gives its kind.
    Map<String, EditKind> kinds = new LinkedHashMap<>();
    addApostrophes(word, kinds);
    addForms(word, kinds);
    for (String pair : confused.get(word)) {
      String[] sides = pair.split("\t", -1);
      if (!pair.contains(" ")) {
        kinds.putIfAbsent(sides[1], EditKind.CONFUSED);
      } else if (!sides[0].equals(sides[1])) {
        rivals.add(rival(sides[1], sides[0].substring(word.length()).strip(), EditKind.SPACE));
      }
    }
    if (PREPOSITIONS.contains(word)) {
      PREPOSITIONS.forEach(other -> kinds.putIfAbsent(other, EditKind.PREPOSITION));
    }
    CLASSES.stream()
        .filter(row -> row.contains(word))
        .flatMap(List::stream)
        .forEach(other -> kinds.putIfAbsent(other, EditKind.SMALL_WORD));
    for (String other : Spellings.oneSlipFrom(word)) {
      if (isKnown(other) && (other.length() > 1 || other.equals("a")) && table.word(other).listed) {
        kinds.putIfAbsent(other, EditKind.SLIP);
      }
    }
    kinds.remove(word);
    if (word.equals("a") || word.equals("an")) {
      // A rule knows that for sure.
      kinds.keySet().removeAll(List.of("a", "an"));
    }
    kinds.forEach((other, kind) -> rivals.add(rival(other, "", kind)));
    extraKind(word).ifPresent(kind -> rivals.add(nothing(kind)));
    return rivals;
  }

  private void addApostrophes(String word, Map<String, EditKind> kinds) {
    if (word.indexOf('\'') > 0 && table.word(word.replace("'", "")).listed) {
      kinds.put(word.replace("'", ""), EditKind.APOSTROPHE);
    } else if (word.endsWith("s") && word.length() > 2) {
      String owner = word.substring(0, word.length() - 1);
      if (isKnown(owner + "'s") || (isKnown(owner) && table.word(word).mayBe(PartOfSpeech.NNS))) {
        kinds.put(owner + "'s", EditKind.APOSTROPHE);
      }
    }
  }

  private void addForms(String word, Map<String, EditKind> kinds) {
    for (String tag : FORMS) {
      table.inflect(word, tag).ifPresent(form -> kinds.putIfAbsent(form, kindOfForm(word, form)));
    }
    for (String other : List.of(word + "ly", word.replaceFirst("ly$", ""))) {
      if (other.length() > 3 && isKnown(other)) {
        kinds.putIfAbsent(other, EditKind.FORM);
      }
    }
  }

  /** Whether a word that is both a noun and a verb changes as one or the other, its place tells. */
  private EditKind kindOfForm(String word, String form) {
    if (isPair(word, form, "VBP", "VBZ") || isPair(form, word, "VBP", "VBZ")) {
      return EditKind.AGREEMENT;
    }
    return isPair(word, form, "NN", "NNS") || isPair(form, word, "NN", "NNS")
        ? EditKind.NUMBER
        : EditKind.FORM;
  }

  private boolean isPair(String first, String second, String firstTag, String secondTag) {
    return table.inflect(first, secondTag).equals(Optional.of(second))
        && table.inflect(second, firstTag).equals(Optional.of(first));
  }

  private static Optional<EditKind> extraKind(String word) {
    if (ARTICLES.contains(word)) {
      return Optional.of(EditKind.EXTRA_ARTICLE);
    } else if (PREPOSITIONS.contains(word)) {
      return Optional.of(EditKind.EXTRA_PREPOSITION);
    } else if (VERBS.contains(word)) {
      return Optional.of(EditKind.EXTRA_VERB);
    }
    return OTHERS.contains(word) ? Optional.of(EditKind.EXTRA_OTHER) : Optional.empty();
  }
}
