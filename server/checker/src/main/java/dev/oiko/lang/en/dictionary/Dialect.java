package dev.oiko.lang.en.dictionary;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.spelling.Acceptor;

/** Which spellings are in use: American, British or both. */
public final class Dialect {
  private final Transducer counterparts;
  private final String tag;

  public Dialect(Transducer counterparts, String tag) {
    this.counterparts = counterparts;
    this.tag = tag;
  }

  /** Whether the entry belongs to the other dialect only. */
  public boolean isForeign(Acceptor.Entry entry) {
    return (tag.equals("en-US") && entry.has(EnglishData.BRITISH))
        || (tag.equals("en-GB") && entry.has(EnglishData.AMERICAN));
  }

  /** This dialect's spelling of the entry. */
  public String spelling(Acceptor.Entry entry) {
    if (!isForeign(entry)) {
      return entry.word();
    }
    Lookup lookup =
        new Lookup(counterparts, 2 * Acceptor.MAX_WORD_LENGTH, Lookup.DEFAULT_MAX_STEPS);
    lookup.prepare(entry.word());
    return lookup.next() ? lookup.output() : entry.word();
  }

  /** The message for a foreign entry. */
  public String describe(String word, String fix) {
    boolean american = tag.equals("en-US");
    return "“%s” is %s; the %s spelling is “%s”."
        .formatted(word, american ? "British" : "American", american ? "American" : "British", fix);
  }
}
