package dev.oiko.spelling;

import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.fst.vfst.VfstWriter;
import dev.oiko.text.Casing;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the commonest words that start with a prefix, or would but for one slip in it. */
public final class Completer {
  /** In the units of word costs: a completion with a slip must be some 400 times as common. */
  private static final int SLIP_COST = 600;

  private static final int MIN_LENGTH_FOR_SLIP = 4;
  private static final SuggestionSearch.Bounds BOUNDS =
      new SuggestionSearch.Bounds(Integer.MAX_VALUE, SLIP_COST, 30_000);

  private final Transducer words;

  /** Takes a weighted acceptor whose weights are pushed towards its start. */
  public Completer(Transducer words) {
    this.words = words;
  }

  /** Up to {@code limit} of the words that are {@code wanted}, in the prefix's case. */
  public List<String> complete(String prefix, int limit, Predicate<String> wanted) {
    if (prefix.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    Transducer beginnings = beginnings(Casing.lower(prefix).codePoints().toArray());
    SuggestionSearch search =
        new SuggestionSearch(
            SuggestionSearch.Model.ofNonNegative(beginnings, words, Character::toLowerCase));
    search.start("", BOUNDS);
    Set<String> found = new LinkedHashSet<>();
    while (found.size() < limit && search.next()) {
      if (!search.word().equalsIgnoreCase(prefix) && wanted.test(search.word())) {
        found.add(Casing.of(prefix).applyTo(search.word()));
      }
    }
    return List.copyOf(found);
  }

  /**
   * A model that reads nothing, and writes the prefix and then any letters. State {@code n} has
   * dealt with {@code n} letters of the prefix; the bounds keep a path to one slip.
   */
  private Transducer beginnings(int[] prefix) {
    VfstWriter model = new VfstWriter(Transducer.Kind.WEIGHTED);
    IntStream.rangeClosed(0, prefix.length).forEach(unused -> model.addState());
    Set<String> letters = letters();
    for (int at = 0; at < prefix.length; at++) {
      String typed = Character.toString(prefix[at]);
      model.addArc(at, at + 1, "", typed, 0);
      if (at > 0 && prefix.length >= MIN_LENGTH_FOR_SLIP) {
        model.addArc(at, at + 1, "", "", SLIP_COST);
        for (String letter : letters) {
          model.addArc(at, at, "", letter, SLIP_COST);
          model.addArc(at, at + 1, "", letter, SLIP_COST);
        }
        if (at + 1 < prefix.length) {
          int swapping = model.addState();
          model.addArc(at, swapping, "", Character.toString(prefix[at + 1]), SLIP_COST);
          model.addArc(swapping, at + 2, "", typed, 0);
        }
      }
    }
    letters.forEach(letter -> model.addArc(prefix.length, prefix.length, "", letter, 0));
    model.addFinal(prefix.length, 0);
    return Transducer.of(ByteBuffer.wrap(model.toBytes()), "a prefix");
  }

  /** The letters that words start with, which serve as the alphabet. */
  private Set<String> letters() {
    Set<String> letters = new TreeSet<>();
    Lexicon.Walk walk = words.walk();
    for (int c = walk.descendToLeast(0); c >= 0; c = walk.descendToLeast(c + 1)) {
      letters.add(Character.toString(Character.toLowerCase(c)));
      walk.ascend();
    }
    return letters;
  }
}
