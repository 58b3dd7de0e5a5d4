package dev.oiko.lang.en.suggest;

import dev.oiko.lang.en.dictionary.Contractions;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.suggest.Ranker.Ranked;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a word may stand for, best first. The verdict and the suggestions both ask here, so they
 * speak of the same word. A habit is a word near it that its document uses again and again, or
 * nothing. It is thread-safe.
 */
public final class Suggester {
  private static final int PARTING_COST = 200;
  private static final int PARTED_WORD_COST = 900;

  private final CandidateFinder finder;
  private final Ranker ranker;
  private final Contractions contractions;
  private final Memo<List<Candidate>> nearest;
  private final Memo<List<Candidate>> all;
  private final Memo<Boolean> inSomeCase;

  public Suggester(CandidateFinder finder, Ranker ranker, Contractions contractions) {
    this.finder = finder;
    this.ranker = ranker;
    this.contractions = contractions;
    this.nearest = new Memo<>(10_000, finder::nearest);
    this.all = new Memo<>(2_000, finder::all);
    this.inSomeCase = new Memo<>(10_000, finder::isWordInSomeCase);
  }

  /** The few that a quick search finds. */
  public List<Ranked> nearest(String word, Neighbours neighbours, String habit) {
    return rank(word, nearest, neighbours, habit);
  }

  public List<Ranked> all(String word, Neighbours neighbours, String habit) {
    return rank(word, all, neighbours, habit);
  }

  public boolean isWordInSomeCase(String word) {
    return word.length() <= Acceptor.MAX_WORD_LENGTH && inSomeCase.get(Spellings.fold(word));
  }

  private List<Ranked> rank(
      String word, Memo<List<Candidate>> search, Neighbours neighbours, String habit) {
    if (word.isEmpty() || word.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    String typed = Spellings.fold(word);
    List<Candidate> candidates = new ArrayList<>(search.get(typed));
    Optional<Candidate> parted =
        finder
            .phrasalVerb(typed)
            .or(() -> contractions.restore(typed))
            .map(
                text ->
                    new Candidate(text, PARTING_COST, PARTED_WORD_COST, Candidate.Origin.PARTING));
    parted
        .or(() -> finder.habit(typed, habit))
        .ifPresent(
            special -> {
              candidates.removeIf(other -> other.text().equalsIgnoreCase(special.text()));
              candidates.add(special);
            });
    List<Ranked> ranked = ranker.rank(word, candidates, neighbours);
    // A lost space or apostrophe explains every letter, so it goes before any slip.
    for (int index = 0; index < ranked.size(); index++) {
      if (ranked.get(index).candidate().origin() == Candidate.Origin.PARTING) {
        ranked.add(0, ranked.remove(index));
      }
    }
    return ranked;
  }
}
