package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.deep.DeepModel;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.sentence.Sentence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets the proposals for a sentence from the models. Checking and fitting both go through here. It
 * is thread-safe.
 *
 * @param deep null for the built-in model alone
 */
public record ContextReader(Proposer proposer, @Nullable DeepModel deep) {
  public Depth depth() {
    return deep == null ? Depth.BUILT_IN : Depth.DEEP;
  }

  /** Whether the sentence is one for the models. A block of English may quote another language. */
  public static boolean canRead(Sentence sentence) {
    double foreignOdds = 0;
    for (int at = 1; at < sentence.end(); at++) {
      foreignOdds +=
          sentence.isWord(at) ? WordOrigins.bundled().foreignOdds(sentence.word(at).text) : 0;
    }
    return foreignOdds < -WordOrigins.MAX_ODDS && Proposer.canRead(sentence);
  }

  public List<Proposal> propose(Sentence sentence) {
    return deep == null
        ? proposer.propose(sentence)
        : proposer.propose(sentence, new DeepOpinion(sentence, deep.read(sentence)));
  }
}
