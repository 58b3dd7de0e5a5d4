package dev.oiko.lang.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.text.ParseException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;

/** A Hunspell dictionary, through Lucene. An unknown word is a typo if it is a slip from a word. */
final class HunspellSpeller implements Speller {
  private static final int MIN_TYPO_LENGTH = 4;

  /** Where nouns have capitals, a capital does not make a word of this length a name. */
  private static final int MIN_NOUN_LENGTH = 6;

  private static final int MIN_PART_LENGTH = 4;
  private static final int MAX_TYPO_LENGTH = 40;
  private static final int MAX_TYPO_OCCURRENCES = 2;

  private final Hunspell hunspell;
  private final boolean nounsHaveCapitals;
  private final Predicate<String> isEnglish;
  private final Memo<Boolean> accepted;
  private final Memo<List<String>> nearMisses;
  private final Memo<List<String>> farMisses;

  private HunspellSpeller(
      Dictionary dictionary, String tag, String alphabet, Predicate<String> isEnglish) {
    this.hunspell = new Hunspell(dictionary);
    this.nounsHaveCapitals = tag.startsWith("de") || tag.startsWith("lb");
    this.isEnglish = tag.startsWith("en") ? word -> false : isEnglish;
    this.accepted = new Memo<>(50_000, hunspell::spell);
    this.farMisses = new Memo<>(10_000, hunspell::suggest);
    this.nearMisses =
        new Memo<>(
            10_000,
            word ->
                word.length() > MAX_TYPO_LENGTH
                    ? List.of()
                    : NearMisses.of(word, alphabet, hunspell::spell));
  }

  static Speller read(HunspellFiles files, Predicate<String> isEnglish) {
    try (InputStream words = Files.newInputStream(files.words())) {
      byte[] affixes = Files.readAllBytes(files.affixes());
      Dictionary dictionary =
          new Dictionary(
              new ByteArrayInputStream(affixes), List.of(words), false, SortingStrategy.inMemory());
      return new HunspellSpeller(dictionary, files.tag(), alphabet(affixes), isEnglish);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParseException | RuntimeException e) {
      throw new UncheckedIOException(
          new FileSystemException(
              files.affixes().toString(),
              null,
              "not a Hunspell dictionary that can be read: " + e.getMessage()));
    }
  }

  /** The letters that the dictionary says to try, commonest first. Lucene keeps them to itself. */
  private static String alphabet(byte[] affixes) {
    String latin = new String(affixes, ISO_8859_1);
    Matcher set = Pattern.compile("(?m)SET\\s++([\\w-]++)").matcher(latin);
    Charset charset =
        set.find() && Charset.isSupported(set.group(1))
            ? Charset.forName(set.group(1))
            : ISO_8859_1;
    Matcher letters = Pattern.compile("(?m)^TRY\\s++(\\S++)").matcher(new String(affixes, charset));
    return Casing.lower(letters.find() ? letters.group(1) : "abcdefghijklmnopqrstuvwxyz")
        .chars()
        .filter(Character::isLetter)
        .distinct()
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Override
  public boolean accepts(String word) {
    return word.length() <= Acceptor.MAX_WORD_LENGTH && accepted.get(word);
  }

  @Override
  public PendingVerdict judge(String word, Place place) {
    Casing casing = Casing.of(word);
    if (casing == Casing.UPPER || casing == Casing.MIXED) {
      return usage -> Verdict.FINE;
    }
    boolean name =
        casing == Casing.CAPITALIZED
            && (word.length() < MIN_NOUN_LENGTH || !(place.explainsCapital() || nounsHaveCapitals));
    boolean typo =
        !name
            && word.length() >= MIN_TYPO_LENGTH
            && !isEnglish.test(word)
            && !isCompound(word)
            && !nearMisses.get(word).isEmpty();
    return usage ->
        typo && !usage.isInCode() && usage.inProse() <= MAX_TYPO_OCCURRENCES
            ? Verdict.TYPO
            : Verdict.UNKNOWN;
  }

  /** Dictionaries list few of the compounds that writers make, perhaps with a linking "s". */
  private boolean isCompound(String word) {
    int last = Math.min(word.length(), MAX_TYPO_LENGTH) - MIN_PART_LENGTH;
    for (int split = MIN_PART_LENGTH; nounsHaveCapitals && split <= last; split++) {
      String first = Casing.capitalize(word.substring(0, split));
      if (accepts(Casing.capitalize(word.substring(split)))
          && (accepts(first) || (first.endsWith("s") && accepts(first.substring(0, split - 1))))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Hunspell's own search reads the whole dictionary, so it is left for words with no near miss.
   */
  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    if (word.length() > MAX_TYPO_LENGTH) {
      return List.of();
    }
    List<String> near = nearMisses.get(word);
    Casing casing = Casing.of(word) == Casing.UPPER ? Casing.UPPER : Casing.LOWER;
    return (near.isEmpty() ? farMisses.get(word) : near)
        .stream().limit(limit).map(text -> new Suggestion(casing.applyTo(text), false)).toList();
  }

  /** Besides a plural or a possessive, an elided article may stand before a listed word: "l'". */
  @Override
  public List<String> stems(String word) {
    int elision = word.indexOf('\'');
    Stream<String> elided =
        elision > 0 && elision < 3 ? Stream.of(word.substring(elision + 1)) : Stream.empty();
    return Stream.concat(elided, Speller.super.stems(word).stream()).toList();
  }
}
