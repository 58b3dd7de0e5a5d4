package dev.oiko.training.corpus;

import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.WordLists;
import dev.oiko.dictionaries.edits.ErrorModel;
import dev.oiko.fst.vfst.AcceptorBuilder;
import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks the corpus's words: those of the word lists, and the jargon that several projects share. A
 * word that is no commoner than a slip from some other word would be is the corpus's own typo.
 */
final class Vocabulary {
  private static final int MIN_PACKAGES = 7;

  /** A spelling of a word is kept if it is the commonest, or has this share of its uses. */
  private static final double MIN_FORM_SHARE = 0.3;

  /** How much cheaper than any reading as a slip a word must be. */
  private static final int TYPO_MARGIN = 150;

  /** Two words run together are a slip unless they are this common beside the two apart. */
  private static final double MIN_JOINED_SHARE = 0.03;

  private static final int CHEAPEST_EDIT = 1;

  private final Map<String, Tally> words;
  private final Map<String, Tally> forms;
  private final Map<String, Tally> bigrams;
  private final Set<String> listed = new HashSet<>();
  private final Set<String> rejected;
  private final double total;
  private final SuggestionSearch search;

  Vocabulary(
      Map<String, Tally> words, Map<String, Tally> forms, Map<String, Tally> bigrams, Path sources)
      throws IOException {
    this.words = words;
    this.forms = forms;
    this.bigrams = bigrams;
    this.rejected = Table.words(sources.resolve("misspellings.txt"));
    listed.addAll(WordLists.american().keySet());
    listed.addAll(WordLists.british().keySet());
    this.total = words.values().stream().mapToDouble(Tally::count).sum();
    AcceptorBuilder all = new AcceptorBuilder();
    words.keySet().stream()
        .filter(word -> count(words, word) > 0)
        .forEach(word -> all.add(word, cost(word)));
    this.search =
        new SuggestionSearch(
            SuggestionSearch.Model.ofNonNegative(
                Transducer.of(ByteBuffer.wrap(ErrorModel.compile(sources)), "edits"),
                Transducer.of(ByteBuffer.wrap(all.toBytes()), "corpus"),
                IntUnaryOperator.identity()));
  }

  /** Each word in its right case, with its count. */
  Map<String, Integer> select() {
    Map<String, List<String>> formsByWord =
        forms.keySet().stream()
            .sorted()
            .collect(Collectors.groupingBy(form -> form.toLowerCase(Locale.ROOT)));
    Map<String, Integer> selected = new TreeMap<>();
    formsByWord.forEach(
        (word, spellings) -> {
          int uses = spellings.stream().mapToInt(form -> count(forms, form)).sum();
          int most = spellings.stream().mapToInt(form -> count(forms, form)).max().orElse(0);
          for (String form : spellings) {
            double share = (double) count(forms, form) / uses;
            boolean usual = count(forms, form) == most || share >= MIN_FORM_SHARE;
            int count = (int) Math.round(share * count(words, word));
            if (count > 0 && (listed.contains(form) || (usual && isJargon(form, word)))) {
              selected.put(form, count);
            }
          }
        });
    return selected;
  }

  private boolean isJargon(String form, String word) {
    return requireNonNull(forms.get(form)).packages() >= MIN_PACKAGES
        && word.length() > 1
        && !word.endsWith("'s")
        && !listed.contains(word)
        && !rejected.contains(word)
        && !isRunTogether(word)
        && (!form.substring(1).equals(word.substring(1)) || !isSlip(word));
  }

  private boolean isSlip(String word) {
    search.start(word, new SuggestionSearch.Bounds(cost(word) + TYPO_MARGIN, 1500, 20_000));
    while (search.next()) {
      if (search.editCost() >= CHEAPEST_EDIT && !word.equals(search.word() + "s")) {
        return true;
      }
    }
    return false;
  }

  private boolean isRunTogether(String word) {
    return IntStream.range(1, word.length())
        .map(split -> count(bigrams, word.substring(0, split) + " " + word.substring(split)))
        .anyMatch(apart -> count(words, word) < MIN_JOINED_SHARE * apart);
  }

  private int cost(String word) {
    return Costs.of(count(words, word) / total);
  }

  private static int count(Map<String, Tally> tallies, String key) {
    Tally tally = tallies.get(key);
    return tally == null ? 0 : tally.count();
  }
}
