package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.network.ContextNetwork;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Memo;
import java.util.stream.Stream;

/** The built-in network's numbers for tokens, by their {@link TokenNames}. It is thread-safe. */
final class Vocabulary {
  private final ContextNetwork network;
  private final WordTable table;
  private final Memo<float[]> scorers;

  Vocabulary(ContextNetwork network, WordTable table) {
    this.network = network;
    this.table = table;
    this.scorers =
        new Memo<>(
            20_000, name -> network.scorer(name.isEmpty() ? ContextNetwork.NOTHING : number(name)));
  }

  /** For a token that the network does not know, the number of its kind. */
  int number(String name) {
    int number = network.number(name);
    number =
        number == ContextNetwork.UNKNOWN ? network.number(TokenNames.kind(name, table)) : number;
    return number == ContextNetwork.UNKNOWN ? network.number(TokenNames.OTHER) : number;
  }

  /** Takes words with spaces between them, or none. */
  int[] numbers(String words) {
    return words.isEmpty()
        ? new int[0]
        : Stream.of(words.split(" ", -1)).mapToInt(this::number).toArray();
  }

  boolean isKnown(String name) {
    return network.number(name) != ContextNetwork.UNKNOWN;
  }

  /** The log probability of a word, or of none, in the place that the question is about. */
  float score(String name, float[] question) {
    return ContextNetwork.score(scorers.get(name), question);
  }
}
