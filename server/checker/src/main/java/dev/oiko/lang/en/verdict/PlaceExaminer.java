package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Place;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Prose;
import dev.oiko.text.Scripts;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the evidence that lies in the words around a word. It is thread-safe. */
final class PlaceExaminer {
  /** So many tokens on each side are "around" a word, and so many "beside" it. */
  private static final int AROUND = 12;

  private static final int BESIDE = 3;

  private static final int MAX_UNFINISHED_LENGTH = 3;
  private static final int SMALL_WORD_COST = 700;
  private static final int ORDINARY_WORD_COST = 1250;
  private static final Set<String> ARTICLES = Set.of("a", "an", "the");
  private static final Set<String> CREDITING =
      Set.of(
          "by thanks thank author authors copyright credit credits courtesy kudos mr ms dr prof"
              .split(" ", -1));

  /** The starts of the words with which people talk about a typo. */
  private static final List<String> ABOUT_TYPOS =
      List.of("typo", "spell", "spelt", "misspel", "mistyp");

  private static final Set<String> LINKS =
      Set.of("to", "with", "of", "for", "instead", "as", "not", "be", "should", "vs", "by", "into");

  private enum Sort {
    SMALL,
    ABOUT_TYPOS,
    ORDINARY,
    RARE,
    UNKNOWN
  }

  private final Acceptor words;
  private final WordOrigins origins;
  private final Memo<Sort> sorts = new Memo<>(50_000, this::sortOf);

  PlaceExaminer(Acceptor words, WordOrigins origins) {
    this.words = words;
    this.origins = origins;
  }

  private Sort sortOf(String written) {
    String word = Apostrophes.straighten(written.substring(written.lastIndexOf('-') + 1));
    Acceptor.Entry small = words.exact(Casing.lower(word));
    if (ABOUT_TYPOS.stream().anyMatch(Casing.lower(word)::startsWith)) {
      return Sort.ABOUT_TYPOS;
    } else if (small != null && small.cost() <= ORDINARY_WORD_COST) {
      return small.cost() <= SMALL_WORD_COST && word.length() > 1 ? Sort.SMALL : Sort.ORDINARY;
    }
    return small != null || words.inAnyCase(word) != null ? Sort.RARE : Sort.UNKNOWN;
  }

  Surroundings examine(Place place) {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    Prose prose = place.prose();
    features.set(TypoFeature.JOINED, place.isJoined());
    features.set(TypoFeature.QUOTED, place.isQuoted());
    features.set(TypoFeature.IN_PARAGRAPH, prose.isParagraph());
    features.set(TypoFeature.IN_STRING, place.isSkimmed() && !place.isInName());
    features.set(TypoFeature.IN_NAME, place.isSkimmed() && place.isInName());
    char before = prose.sourceBefore(place.start());
    char after = prose.sourceAfter(place.end() - 1);
    features.set(TypoFeature.AFTER_CAPITAL, Character.isUpperCase(before));
    features.set(TypoFeature.AFTER_DOT, before == '.');
    features.set(TypoFeature.WHOLE_NAME, place.isInName() && !isInName(before) && !isInName(after));
    features.set(TypoFeature.NAME_IN_PROSE, place.isInName() && !prose.isIdentifier());
    features.set(TypoFeature.OPENS_SENTENCE, place.opensSentence());
    features.set(TypoFeature.IN_LAST_BRACKETS, place.isInLastBrackets());
    features.set(
        TypoFeature.BEFORE_ELLIPSIS,
        place.charAt(place.end()) == '…' || prose.text().startsWith("...", place.end()));
    describeAround(place, features);
    describeBeside(place, features);
    return new Surroundings(features, place.neighbours(), place.explainsCapital(), linked(place));
  }

  private static boolean isInName(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** Whether nothing around the word suggests a name, a quotation or another language. */
  boolean isPlainUse(Place place) {
    Features<TypoFeature> features = examine(place).features();
    boolean capital = Character.isUpperCase(place.charAt(place.start()));
    // A typo looks a little foreign too, by odds of 1 at most.
    double foreignOdds = features.get(TypoFeature.FOREIGN_WORD_BESIDE) > 0 ? 0.3 : 1;
    return !place.isQuoted()
        && features.get(TypoFeature.FOREIGN_NEARBY) < foreignOdds
        && !(capital && features.get(TypoFeature.NAME_BESIDE) > 0)
        && !(capital && !place.opensSentence() && features.get(TypoFeature.SMALL_WORDS_NEARBY) == 0)
        && features.get(TypoFeature.TALK_OF_TYPOS) == 0
        && !place.prose().text().startsWith("-> ", place.start() - "-> ".length());
  }

  /**
   * A few odd letters at a block's very end are a word that is still being typed, and say nothing.
   */
  private boolean isFinishedWord(Tokens tokens, int token) {
    return tokens.isWord(token)
        && (token < tokens.size() - 1
            || tokens.end(token) - tokens.start(token) > MAX_UNFINISHED_LENGTH
            || sorts.get(tokens.text(token)) == Sort.SMALL);
  }

  private void describeAround(Place place, Features<TypoFeature> features) {
    Tokens tokens = place.tokens();
    int first = Math.max(0, place.token() - AROUND);
    int last = Math.min(tokens.size() - 1, place.token() + AROUND);
    int others = 0;
    int small = 0;
    int unknown = 0;
    int names = 0;
    int capitals = 0;
    int code = 0;
    double foreign = 0;
    double foreignBeside = 0;
    for (int token = first; token <= last; token++) {
      code += tokens.kind(token) == Tokens.Kind.OPAQUE ? 1 : 0;
      if (token != place.token() && isFinishedWord(tokens, token)) {
        String word = tokens.text(token);
        Sort sort = sorts.get(word);
        double odds = origins.foreignOdds(word);
        others++;
        small += sort == Sort.SMALL ? 1 : 0;
        boolean capital = Character.isUpperCase(word.charAt(0));
        boolean beside = Math.abs(token - place.token()) <= BESIDE;
        unknown += sort == Sort.UNKNOWN && !capital && Scripts.hasSpaces(word) ? 1 : 0;
        names += sort == Sort.UNKNOWN && capital ? 1 : 0;
        capitals += capital ? 1 : 0;
        foreign += odds;
        foreignBeside += beside ? odds : 0;
        features.raise(
            TypoFeature.FOREIGN_WORD_BESIDE,
            beside && word.length() > 2 && origins.foreignOdds(Casing.lower(word)) > 1);
        features.raise(TypoFeature.TALK_OF_TYPOS, sort == Sort.ABOUT_TYPOS);
        features.raise(TypoFeature.CALLED_A_TYPO, callsItTypo(word, token - place.token()));
      }
    }
    // One is added, so that a lone neighbour is not a majority.
    double count = others + 1.0;
    features.set(TypoFeature.ALONE, others == 0);
    features.set(TypoFeature.BLOCK_WORDS, Math.log(count));
    features.set(TypoFeature.SMALL_WORDS_NEARBY, small / count);
    features.set(TypoFeature.UNKNOWN_NEARBY, unknown / count);
    features.set(TypoFeature.NAMES_NEARBY, names / count);
    features.set(TypoFeature.CAPITALS_NEARBY, capitals / count);
    features.set(TypoFeature.CODE_NEARBY, code / (last - first + 2.0));
    features.set(TypoFeature.MARKS_NEARBY, (last - first - others - code) / (last - first + 2.0));
    features.set(TypoFeature.FOREIGN_NEARBY, foreign / count);
    features.set(TypoFeature.FOREIGN_BESIDE, foreignBeside / (2 * BESIDE));
  }

  private void describeBeside(Place place, Features<TypoFeature> features) {
    Tokens tokens = place.tokens();
    int token = place.token();
    for (int side : new int[] {token - 1, token + 1}) {
      if (isFinishedWord(tokens, side)) {
        Sort sort = sorts.get(tokens.text(side));
        features.set(
            side < token ? TypoFeature.WORD_BEFORE : TypoFeature.WORD_AFTER, sort != Sort.UNKNOWN);
        boolean capital =
            Casing.of(tokens.text(side)) == Casing.CAPITALIZED && !tokens.text(side).equals("I");
        features.raise(TypoFeature.UNKNOWN_BESIDE, sort == Sort.UNKNOWN);
        features.raise(TypoFeature.CAPITAL_BESIDE, capital);
        features.raise(TypoFeature.NAME_BESIDE, capital && sort.compareTo(Sort.RARE) >= 0);
        features.raise(
            TypoFeature.PART_OF_FULL_NAME,
            capital
                && Character.isUpperCase(place.charAt(place.start()))
                && isPersonsName(tokens.text(side)));
      } else if (side >= 0 && side < tokens.size() && tokens.kind(side) == Tokens.Kind.OPAQUE) {
        features.set(side < token ? TypoFeature.CODE_BEFORE : TypoFeature.CODE_AFTER, true);
      }
    }
    for (int before = Math.max(0, token - BESIDE); before < token; before++) {
      features.raise(
          TypoFeature.AFTER_CREDIT, CREDITING.contains(Casing.lower(tokens.text(before))));
    }
    char previous = place.charAt(place.start() - (place.charAt(place.start() - 1) == ' ' ? 2 : 1));
    char next = place.charAt(place.end() + (place.charAt(place.end()) == ' ' ? 1 : 0));
    features.set(TypoFeature.AFTER_ARTICLE, ARTICLES.contains(place.neighbours().before()));
    features.set(TypoFeature.BEFORE_COLON, next == ':' || next == '=');
    features.set(TypoFeature.BEFORE_BRACKET, next == '(' || next == '<');
    features.set(TypoFeature.IN_BRACKETS, "([".indexOf(previous) >= 0 && ")]".indexOf(next) >= 0);
    features.set(
        TypoFeature.IN_LIST,
        (previous == ',' && !Character.isLetter(next))
            || (next == ',' && !Character.isLetter(previous)));
    Prose prose = place.prose();
    features.set(
        TypoFeature.MARKUP_AFTER,
        place.end() < prose.text().length()
            && prose.sourceStart(place.end()) > prose.sourceEnd(place.end() - 1) + 2);
  }

  /** Packages write a person's name with its capital, and unlike a product's, seldom in code. */
  private boolean isPersonsName(String word) {
    WordOrigins.Spread spread = origins.spread(Casing.lower(word));
    Sort sort = sorts.get(word);
    return spread.capitalized() > 0
        ? sort.compareTo(Sort.RARE) >= 0
            && spread.capitalized() > Math.max(spread.inCode() - 0.3, spread.small() + 0.5)
        : sort.compareTo(Sort.RARE) >= 0 && spread.habit() == 0;
  }

  /** The nearest other word on each side, past marks and the words that link two spellings. */
  private static List<String> linked(Place place) {
    Tokens tokens = place.tokens();
    List<String> found = new ArrayList<>();
    for (int step : new int[] {-1, 1}) {
      for (int distance = 1; distance <= 2 * BESIDE; distance++) {
        int token = place.token() + step * distance;
        if (tokens.isWord(token)) {
          boolean isLink = LINKS.contains(tokens.text(token));
          if (distance > 1 && (!isLink || place.isQuoted())) {
            found.add(Casing.lower(tokens.text(token)));
          }
          if (!isLink) {
            break;
          }
        }
      }
    }
    return found;
  }

  /** Whether the word at that distance says that the word is talked about, and not used. */
  private static boolean callsItTypo(String word, int distance) {
    return distance == -1
        ? word.equalsIgnoreCase("typo")
        : distance > 1 && distance <= BESIDE + 1 && word.equals("sic");
  }
}
