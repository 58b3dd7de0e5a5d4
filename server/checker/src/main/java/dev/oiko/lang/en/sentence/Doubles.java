package dev.oiko.lang.en.sentence;

import java.util.Set;

/** The words that may rightly stand twice in a row, and which check can tell when they do not. */
public final class Doubles {
  /** Doubled by the grammar of English, in C, or for emphasis. Neither check can tell. */
  private static final Set<String> RIGHT = words("had that very long really many far etc");

  /** Doubled for emphasis or for fun, or where two clauses meet. It takes the context model. */
  private static final Set<String> OFTEN_RIGHT =
      words(
          "so no like much all i this big little well now again ever never more less way too do yes"
              + " yeah bye ha blah bla foo bar go super quite pretty out up down back off over old"
              + " her you there here one first last next previous huge tiny slow slowly bad good"
              + " hello please dot slash star dash plus minus zero sub great inner outer");

  /** As in "log in in time", which the model has seen too seldom. The rule looks for the verb. */
  private static final Set<String> PARTICLES = words("in on");

  private Doubles() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  public static boolean ruleCanJudge(Word word) {
    return !RIGHT.contains(word.text) && !OFTEN_RIGHT.contains(word.text);
  }

  public static boolean modelCanJudge(Word word) {
    return !RIGHT.contains(word.text) && !isParticle(word);
  }

  public static boolean isParticle(Word word) {
    return PARTICLES.contains(word.text);
  }
}
