package dev.oiko.training.mine;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oiko.dictionaries.WordLists;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a mistake from a change of mind, by word lists alone. All words are in lower case. */
final class English {
  private static final Set<String> SMALL_WORDS =
      Set.of(
          ("a an the this that these those"
                  + " about as at by for from in into of on out than to up with"
                  + " and but if not or so then there"
                  + " i it its their they we which who you your"
                  + " are be been can did do does had has have is was were will would")
              .split(" "));
  private static final Map<String, String> PLURAL_POINTERS =
      Map.of("this", "these", "that", "those");

  /** A fix that is in no list is believed from this length on: it is likely a technical term. */
  private static final int MIN_TERM_LETTERS = 6;

  private final Set<String> american = lower(WordLists.american().keySet());
  private final Set<String> british = lower(WordLists.british().keySet());
  private final ListMultimap<String, String> lemmas = ArrayListMultimap.create();

  English() throws IOException {
    WordLists.forms().forEach(form -> lemmas.put(form.word(), form.lemma()));
  }

  static boolean isSmall(String word) {
    return SMALL_WORDS.contains(word);
  }

  /** Whether the words are English sentences, and not code, a table or another language. */
  boolean isProse(List<String> words) {
    return words.stream().filter(English::isSmall).count() >= 0.15 * words.size()
        && words.stream().filter(this::isWord).count() >= 0.7 * words.size();
  }

  /** The mistake of writing one word for another. Empty if that is a matter of taste or meaning. */
  Optional<MistakeKind> mistake(String written, String fix) {
    if (written.replace("'", "").equals(fix.replace("'", ""))) {
      return Optional.of(MistakeKind.APOSTROPHE);
    }
    int slips = slips(written, fix);
    if (!isWord(written)) {
      boolean isTypo =
          slips <= Math.min(3, 1 + fix.length() / 4)
              && (isWord(fix) || fix.length() >= MIN_TERM_LETTERS);
      return isTypo ? Optional.of(MistakeKind.NON_WORD) : Optional.empty();
    }
    if (!isWord(fix) || isOtherDialect(written, fix)) {
      return Optional.empty();
    }
    if (Set.of("a", "an").containsAll(List.of(written, fix))) {
      return Optional.of(MistakeKind.A_AN);
    }
    if (areFormsOfOneWord(written, fix)) {
      return Optional.of(MistakeKind.INFLECTION);
    }
    if (slips <= (written.length() < 5 ? 1 : 2)) {
      return Optional.of(MistakeKind.REAL_WORD);
    }
    return isSmall(written) && isSmall(fix)
        ? Optional.of(MistakeKind.WRONG_SMALL_WORD)
        : Optional.empty();
  }

  /** The lists hold no possessives, and only some contractions. */
  private boolean isWord(String word) {
    String bare = word.endsWith("'s") ? word.substring(0, word.length() - 2) : affirmative(word);
    return isListed(word) || isListed(bare);
  }

  private boolean isListed(String word) {
    return american.contains(word) || british.contains(word);
  }

  private boolean isOtherDialect(String written, String fix) {
    List<String> both = List.of(written, fix);
    boolean inDifferentLists =
        both.stream().allMatch(this::isListed)
            && !american.containsAll(both)
            && !british.containsAll(both);
    return inDifferentLists || written.replace("iz", "is").equals(fix.replace("iz", "is"));
  }

  private boolean areFormsOfOneWord(String one, String other) {
    if (one.endsWith("n't") != other.endsWith("n't")) {
      return false;
    }
    return other.equals(PLURAL_POINTERS.get(one))
        || one.equals(PLURAL_POINTERS.get(other))
        || !Collections.disjoint(lemmas.get(affirmative(one)), lemmas.get(affirmative(other)));
  }

  private static String affirmative(String word) {
    return word.endsWith("n't") ? word.substring(0, word.length() - 3) : word;
  }

  /** How many letters must be added, dropped, changed or swapped with their neighbour. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[from.length()][to.length()];
  }

  private static Set<String> lower(Set<String> words) {
    return words.stream().map(Casing::lower).collect(Collectors.toSet());
  }
}
