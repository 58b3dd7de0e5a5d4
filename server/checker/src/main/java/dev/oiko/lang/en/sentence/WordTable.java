package dev.oiko.lang.en.sentence;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.map.FstMap;
import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The words' parts of speech and forms. It is thread-safe. */
public final class WordTable {
  private static final double UNKNOWN_PROBABILITY = 2e-8;

  /** The forms of "be" and "have" that agree with a singular and a plural subject. */
  private static final List<String> SINGULAR =
      List.of("is", "was", "has", "does", "isn't", "wasn't", "hasn't", "doesn't");

  private static final List<String> PLURAL =
      List.of("are", "were", "have", "do", "aren't", "weren't", "haven't", "don't");

  private final FstMap tags;
  private final FstMap forms;
  private final FstMap unigrams;

  private final List<PartOfSpeech> tagsByNumber = new ArrayList<>();
  private final double[][] affinities =
      new double[PartOfSpeech.values().length][PartOfSpeech.values().length];
  private final Memo<Word> words = new Memo<>(40_000, this::look);
  private final Word code;
  private final Word[] asciiMarks = new Word[128];

  /** Takes the content of each file by its name. */
  public WordTable(Function<String, ByteBuffer> files) {
    tags = FstMap.of(files.apply("tags.fst"), "tags.fst");
    forms = FstMap.of(files.apply("forms.fst"), "forms.fst");
    unigrams = FstMap.of(files.apply("bigrams.fst"), "bigrams.fst");

    List<String[]> rows = new ArrayList<>();
    for (String row : UTF_8.decode(files.apply("tags.tsv")).toString().split("\n", 0)) {
      rows.add(row.split("\t", -1));
      tagsByNumber.add(PartOfSpeech.valueOf(row.substring(0, row.indexOf('\t'))));
    }
    for (String[] row : rows) {
      for (int column = 1; column < row.length; column++) {
        affinities[PartOfSpeech.valueOf(row[0]).number()][tagsByNumber.get(column - 1).number()] =
            Math.max(1, Integer.parseInt(row[column])) / 1000.0;
      }
    }
    code = sign(Neighbours.CODE, Neighbours.CODE, PartOfSpeech.CODE);
    Word any = sign("", Neighbours.BREAK, PartOfSpeech.BREAK);
    for (char c = 0; c < asciiMarks.length; c++) {
      asciiMarks[c] =
          Character.isLetterOrDigit(c)
              ? any
              : sign(String.valueOf(c), Neighbours.BREAK, PartOfSpeech.BREAK);
    }
  }

  /** A word, as it is written. */
  public Word word(String written) {
    return words.get(written);
  }

  Word of(Tokens tokens, int token) {
    char first = tokens.prose().charAt(tokens.start(token));
    return switch (tokens.kind(token)) {
      case WORD -> word(tokens.text(token));
      case PUNCTUATION -> mark("“”".indexOf(first) >= 0 ? '"' : first);
      case OPAQUE -> isNumber(tokens, token) ? word(tokens.text(token)) : code;
    };
  }

  /** Any mark outside ASCII counts as a dash. */
  public Word mark(char c) {
    return asciiMarks[c < asciiMarks.length ? c : '~'];
  }

  private static boolean isNumber(Tokens tokens, int token) {
    for (int index = tokens.start(token); index < tokens.end(token); index++) {
      if (!Character.isDigit(tokens.prose().charAt(index))) {
        return false;
      }
    }
    return true;
  }

  private Word sign(String text, String key, PartOfSpeech tag) {
    return new Word(text, key, false, probability(key), Map.of(tag, 1.0));
  }

  private Word look(String written) {
    if (Character.isDigit(written.charAt(0))) {
      return sign(written, Neighbours.CODE, PartOfSpeech.CD);
    }
    String straight = Apostrophes.straighten(written);
    String key = Casing.lower(straight);
    long packed = tags.getOrDefault(key, 0);
    return new Word(
        straight, key, packed != 0, probability(key), packed != 0 ? unpack(packed) : guess(key));
  }

  /** That of a word in lower case. It is far cheaper to ask than the whole {@link #word}. */
  public double probability(String key) {
    return Math.max(
        UNKNOWN_PROBABILITY, Probabilities.of(unigrams.getOrDefault(key, Probabilities.ABSENT)));
  }

  /** Each tag has ten bits: six for its number from 1, and four for -2 ln of its share. */
  private Map<PartOfSpeech, Double> unpack(long packed) {
    Map<PartOfSpeech, Double> shares = new EnumMap<>(PartOfSpeech.class);
    for (long rest = packed; rest != 0; rest >>>= 10) {
      shares.put(tagsByNumber.get((int) (rest >>> 4 & 63) - 1), Math.exp((rest & 15) / -2.0));
    }
    return shares;
  }

  private static Map<PartOfSpeech, Double> guess(String word) {
    Map<PartOfSpeech, Double> shares = new EnumMap<>(PartOfSpeech.class);
    if (word.endsWith("'s")) {
      shares.put(PartOfSpeech.GEN, 1.0);
    } else if (word.endsWith("ly")) {
      shares.putAll(Map.of(PartOfSpeech.RB, 0.7, PartOfSpeech.JJ, 0.3));
    } else if (word.endsWith("ing")) {
      shares.putAll(Map.of(PartOfSpeech.VBG, 0.4, PartOfSpeech.JJ, 0.3, PartOfSpeech.NN, 0.3));
    } else if (word.endsWith("ed")) {
      shares.putAll(Map.of(PartOfSpeech.VBN, 0.4, PartOfSpeech.JJ, 0.4, PartOfSpeech.VBD, 0.2));
    } else if (word.endsWith("s")) {
      shares.putAll(Map.of(PartOfSpeech.NNS, 0.7, PartOfSpeech.NNP, 0.2, PartOfSpeech.VBZ, 0.1));
    } else {
      shares.putAll(Map.of(PartOfSpeech.NN, 0.5, PartOfSpeech.JJ, 0.4, PartOfSpeech.VB, 0.1));
    }
    return shares;
  }

  /** How much likelier the two tags are in a row than by chance. */
  double affinity(PartOfSpeech first, PartOfSpeech second) {
    return affinities[first.number()][second.number()];
  }

  /** The same for two words, by their tags alone. */
  public double affinity(Word first, Word second) {
    double sum = 0;
    for (int left = 0; left < first.tags.length; left++) {
      for (int right = 0; right < second.tags.length; right++) {
        sum +=
            first.shares[left]
                * second.shares[right]
                * affinity(first.tags[left], second.tags[right]);
      }
    }
    return sum;
  }

  /** The word's form for a Penn tag. {@code VBP} and {@code VBZ} keep the tense of "was". */
  public Optional<String> inflect(String word, String tag) {
    int auxiliary = Math.max(SINGULAR.indexOf(word), PLURAL.indexOf(word));
    if (auxiliary >= 0 && (tag.equals("VBP") || tag.equals("VBZ"))) {
      return Optional.of((tag.equals("VBZ") ? SINGULAR : PLURAL).get(auxiliary));
    }
    String prefix = word + " " + (tag.equals("VBP") ? "VB" : tag) + " ";
    Iterator<FstMap.Entry> found = forms.withPrefix(prefix.getBytes(UTF_8)).iterator();
    if (!found.hasNext()) {
      return Optional.empty();
    }
    String change = found.next().text().substring(prefix.length());
    return Optional.of(
        word.substring(0, word.length() - (change.charAt(0) - '0')) + change.substring(1));
  }
}
