package dev.oiko.lang.en.context.edits;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.spelling.Acceptor;
import dev.oiko.text.Memo;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The words that a word may have been written for. All are in lower case. It is thread-safe. */
public final class Alternatives {
  public static final int MAX_RIVALS = 28;

  /** A rival that is only a slip or a space away must be at least this common. */
  private static final double MIN_PROBABILITY = 2e-7;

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
              "much many",
              "less fewer",
              "no not")
          .map(SmallWords::words)
          .toList();

  private static final List<String> FORMS = SmallWords.words("VBZ VBP NNS NN VB VBN VBG VBD");
  private static final List<String> PARTICLES =
      SmallWords.words("up out in on off down back over around through");

  private final WordTable table;
  private final Acceptor dictionary;
  private final MistakeCounts counts;
  private final ListMultimap<String, String> confused = ArrayListMultimap.create();
  private final Memo<List<Rival>> rivals = new Memo<>(60_000, this::find);

  /** Takes the content of each file by its name. */
  public Alternatives(Function<String, ByteBuffer> files, WordTable table, MistakeCounts counts) {
    this.table = table;
    this.counts = counts;
    this.dictionary = new Acceptor(Transducer.of(files.apply("spl.vfst"), "spl.vfst"));
    UTF_8
        .decode(files.apply("confused-words.tsv"))
        .toString()
        .lines()
        .filter(row -> !row.startsWith("#"))
        .map(row -> List.of(row.split(", ", -1)))
        .forEach(set -> set.forEach(written -> confused.putAll(written, set)));
  }

  public List<Rival> of(String word) {
    return rivals.get(word);
  }

  /** The word that two words make without their space, if that is one. */
  public Optional<Rival> joined(String first, String second) {
    String whole = first + second;
    return isCommon(whole) || counts.of(first + " " + second, whole) > 0
        ? Optional.of(new Rival(whole, EditKind.SPACE))
        : Optional.empty();
  }

  private boolean isCommon(String text) {
    return table.probability(text) >= MIN_PROBABILITY && table.word(text).listed;
  }

  private List<Rival> find(String word) {
    // Of several ways to reach a rival, the first gives its kind.
    Map<String, EditKind> kinds = new LinkedHashMap<>();
    addApostrophes(word, kinds);
    addForms(word, kinds);
    addPhrasalVerbs(word, kinds);
    confused.get(word).forEach(other -> add(other, EditKind.CONFUSED, kinds));
    if (SmallWords.PREPOSITIONS.contains(word)) {
      SmallWords.PREPOSITIONS.forEach(other -> add(other, EditKind.PREPOSITION, kinds));
    }
    CLASSES.stream()
        .filter(row -> row.contains(word))
        .flatMap(List::stream)
        .forEach(other -> add(other, EditKind.SMALL_WORD, kinds));
    Spellings.oneSlipFrom(word).stream()
        .filter(other -> (other.length() > 1 || other.equals("a")) && isCommon(other))
        .sorted(Comparator.comparingDouble(other -> -table.word(other).probability))
        .forEach(other -> add(other, EditKind.SLIP, kinds));
    for (String other : counts.meantBy(word).keySet()) {
      add(other, SmallWords.ALL.contains(other) ? EditKind.SMALL_WORD : EditKind.CONFUSED, kinds);
    }
    return kinds.keySet().stream()
        .filter(other -> !other.isEmpty() && !other.equals(word) && !isForOthers(word, other))
        .sorted(Comparator.comparingInt(other -> -counts.of(word, other)))
        .limit(MAX_RIVALS)
        .map(other -> new Rival(other, kinds.getOrDefault(other, EditKind.SLIP)))
        .toList();
  }

  private static void add(String other, EditKind kind, Map<String, EditKind> kinds) {
    kinds.putIfAbsent(other, other.indexOf(' ') > 0 ? EditKind.SPACE : kind);
  }

  /** A rule chooses between "a" and "an", and the writer a dialect or a swear word. */
  private boolean isForOthers(String word, String other) {
    List<String> articles = List.of("a", "an");
    return (articles.contains(word) && articles.contains(other))
        || has(other, EnglishData.OFFENSIVE)
        || (has(word, EnglishData.AMERICAN) && has(other, EnglishData.BRITISH))
        || (has(word, EnglishData.BRITISH) && has(other, EnglishData.AMERICAN));
  }

  private boolean has(String word, String tag) {
    Acceptor.Entry entry = dictionary.exact(word);
    return entry != null && entry.has(tag);
  }

  private void addApostrophes(String word, Map<String, EditKind> kinds) {
    if (word.indexOf('\'') > 0 && table.word(word.replace("'", "")).listed) {
      kinds.put(word.replace("'", ""), EditKind.APOSTROPHE);
    } else if (word.endsWith("s") && word.length() > 2) {
      String owner = word.substring(0, word.length() - 1);
      if (isCommon(owner + "'s") || (isCommon(owner) && table.word(word).mayBe(PartOfSpeech.NNS))) {
        kinds.put(owner + "'s", EditKind.APOSTROPHE);
      }
    }
    // The owner of "the user name" may have lost its ending, and that of "the user's name" gained
    // it.
    if (word.endsWith("'s") && word.length() > 4) {
      kinds.putIfAbsent(word.substring(0, word.length() - 2), EditKind.APOSTROPHE);
    }
  }

  private void addForms(String word, Map<String, EditKind> kinds) {
    for (String tag : FORMS) {
      table.inflect(word, tag).ifPresent(form -> kinds.putIfAbsent(form, kindOfForm(word, form)));
    }
    for (String other : List.of(word + "ly", word + "ally", word.replaceFirst("ly$", ""))) {
      if (other.length() > 3 && isCommon(other)) {
        kinds.putIfAbsent(other, EditKind.FORM);
      }
    }
  }

  /** The verb of a noun such as "login". */
  private void addPhrasalVerbs(String word, Map<String, EditKind> kinds) {
    for (String particle : PARTICLES) {
      String verb = word.substring(0, Math.max(0, word.length() - particle.length()));
      if (word.endsWith(particle)
          && verb.length() > 2
          && table.word(verb).mayBe(PartOfSpeech.VB)
          && isCommon(verb)) {
        kinds.putIfAbsent(verb + " " + particle, EditKind.SPACE);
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
}
