package dev.oiko.spelling;

import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A speller that also knows the words of a list, in all their forms. */
public final class ListedWords implements Speller {
  /** A shorter word is a slip away from a listed one by chance too often. */
  private static final int MIN_TYPO_LENGTH = 6;

  private static final int MIN_SUGGESTED_LENGTH = 4;
  private static final int MIN_LENGTH_FOR_TWO_SLIPS = 8;

  private final Speller dictionary;
  private final WordList list;
  private final Memo<List<String>> oneSlipAway = new Memo<>(10_000, word -> near(word, 1));

  public ListedWords(Speller dictionary, WordList list) {
    this.dictionary = dictionary;
    this.list = list;
  }

  /** Whether the word is a form of a listed one. */
  public boolean covers(String word) {
    return list.contains(word) || dictionary.stems(word).stream().anyMatch(list::contains);
  }

  @Override
  public boolean accepts(String word) {
    return dictionary.accepts(word) || covers(word);
  }

  @Override
  public boolean isBeyondDoubt(String word) {
    return dictionary.isBeyondDoubt(word) || covers(word);
  }

  @Override
  public PendingVerdict judge(String word, Place place) {
    if (!list.inAnyCase(word).isEmpty()
        || dictionary.stems(word).stream().anyMatch(stem -> !list.inAnyCase(stem).isEmpty())) {
      return usage -> Verdict.UNKNOWN;
    }
    PendingVerdict pending = dictionary.judge(word, place);
    if (word.length() < MIN_TYPO_LENGTH || !isSlipFromListedWord(word)) {
      return pending;
    }
    return usage -> {
      Verdict verdict = pending.verdict(usage);
      boolean deliberate = usage.isInCode() || usage.inProse() > 2;
      return !deliberate && verdict.compareTo(Verdict.TYPO) < 0 ? Verdict.TYPO : verdict;
    };
  }

  @Override
  public boolean isSuspectInCode(String word) {
    return dictionary.isSuspectInCode(word) && list.inAnyCase(word).isEmpty() && !covers(word);
  }

  @Override
  public boolean isPlainUse(Place place) {
    return dictionary.isPlainUse(place);
  }

  /** A word that only adds a "d" or an "r" to a listed one is rather derived from it. */
  private boolean isSlipFromListedWord(String word) {
    String lower = Casing.lower(word);
    return oneSlipAway.get(word).stream()
        .map(Casing::lower)
        .anyMatch(listed -> !lower.equals(listed + "d") && !lower.equals(listed + "r"));
  }

  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    List<Suggestion> known = dictionary.suggest(word, neighbours, limit);
    List<String> nearest = oneSlipAway.get(word);
    List<String> further = word.length() < MIN_LENGTH_FOR_TWO_SLIPS ? List.of() : near(word, 2);
    if (nearest.isEmpty() && further.isEmpty()) {
      return known;
    }
    // The dictionary knows nothing of its rivals in the list, so none of its words is clear.
    List<String> words = known.stream().map(Suggestion::text).toList();
    List<String> first = words.subList(0, Math.min(1, words.size()));
    boolean listLeads = word.length() >= MIN_TYPO_LENGTH || !list.inAnyCase(word).isEmpty();
    return Stream.of(listLeads ? nearest : first, nearest, first, further, words)
        .flatMap(List::stream)
        .distinct()
        .limit(limit)
        .map(text -> new Suggestion(text, false))
        .toList();
  }

  /** The listed words near the word or its stem, in the word's case and with its ending. */
  private List<String> near(String word, int slips) {
    if (word.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    Set<String> found = new LinkedHashSet<>();
    List<String> stems = new ArrayList<>(dictionary.stems(word));
    stems.add(0, word);
    for (String stem : stems) {
      if (found.isEmpty() && word.startsWith(stem)) {
        for (String listed : list.near(stem, stem.length() < MIN_SUGGESTED_LENGTH ? 0 : slips)) {
          found.add(Casing.of(stem).applyTo(listed) + word.substring(stem.length()));
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public Optional<String> respace(String left, String right) {
    return covers(left) || covers(right) ? Optional.empty() : dictionary.respace(left, right);
  }

  @Override
  public List<String> stems(String word) {
    return dictionary.stems(word);
  }

  @Override
  public List<String> complete(String prefix, int limit) {
    return Stream.concat(
            list.startingWith(prefix).map(Casing.of(prefix)::applyTo),
            dictionary.complete(prefix, limit).stream())
        .distinct()
        .limit(limit)
        .toList();
  }

  @Override
  public boolean splitsAtHyphens() {
    return dictionary.splitsAtHyphens();
  }
}
