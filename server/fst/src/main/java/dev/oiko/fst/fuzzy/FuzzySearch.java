package dev.oiko.fst.fuzzy;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words of a {@link Lexicon} that are within some edits of a query, counted in code
 * points. It is immutable. Its results are lazy: a stream that is cut short does no more work.
 *
 * <pre>{@code
 * FuzzySearch.of(Algorithm.TRANSPOSITION, 2).byDistance(words, "recieve").limit(5)
 * }</pre>
 */
public final class FuzzySearch {
  /** The greatest distance that can be searched for. */
  public static final int MAX_DISTANCE = LevenshteinAutomaton.MAX_DISTANCE;

  private final Algorithm algorithm;
  private final int maxDistance;
  private final boolean prefix;

  private FuzzySearch(Algorithm algorithm, int maxDistance, boolean prefix) {
    this.algorithm = algorithm;
    this.maxDistance = maxDistance;
    this.prefix = prefix;
  }

  /** A search for whole words. */
  public static FuzzySearch of(Algorithm algorithm, int maxDistance) {
    if (maxDistance < 0 || maxDistance > MAX_DISTANCE) {
      throw new IllegalArgumentException(
          "a distance must be from 0 to " + MAX_DISTANCE + ", not " + maxDistance);
    }
    return new FuzzySearch(algorithm, maxDistance, false);
  }

  /** The same search for completions: a word's distance is that of its nearest prefix. */
  public FuzzySearch byPrefix() {
    return new FuzzySearch(algorithm, maxDistance, true);
  }

  /** The matches in the order of their code points. */
  public Stream<Match> inTextOrder(Lexicon lexicon, String query) {
    return stream(pass(lexicon, query, maxDistance));
  }

  /** The matches by distance and then by text. A distance is searched only when it is reached. */
  public Stream<Match> byDistance(Lexicon lexicon, String query) {
    return stream(
        new Supplier<@Nullable Match>() {
          private int distance;
          private Intersection pass = pass(lexicon, query, 0);

          @Override
          public @Nullable Match get() {
            while (true) {
              Match match = pass.get();
              if (match == null ? distance == maxDistance : match.distance() == distance) {
                return match;
              } else if (match == null) {
                pass = pass(lexicon, query, ++distance);
              }
            }
          }
        });
  }

  private Intersection pass(Lexicon lexicon, String query, int distance) {
    return new Intersection(
        lexicon.walk(), new LevenshteinAutomaton(query, distance, algorithm), prefix);
  }

  private static Stream<Match> stream(Supplier<@Nullable Match> matches) {
    int characteristics = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<Match>(Long.MAX_VALUE, characteristics) {
          @Override
          public boolean tryAdvance(Consumer<? super Match> action) {
            Match match = matches.get();
            if (match != null) {
              action.accept(match);
            }
            return match != null;
          }
        },
        false);
  }
}
