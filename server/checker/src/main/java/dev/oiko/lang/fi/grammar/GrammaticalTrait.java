package dev.oiko.lang.fi.grammar;

import dev.oiko.lang.fi.morphology.WordAnalysis;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the grammar checks need to know of a word, over all of its analyses. */
enum GrammaticalTrait {
  KNOWN,
  NEGATION,
  POSSIBLE_NEGATION,
  SURE_VERB,
  POSSIBLE_VERB,
  /** A verb form that cannot follow a negation. */
  AFFIRMATIVE,
  SURE_CONJUNCTION,
  POSSIBLE_CONJUNCTION,
  A_INFINITIVE,
  MA_INFINITIVE,
  TAKES_A_INFINITIVE,
  TAKES_MA_INFINITIVE,
  /** It cannot be a name. */
  COMMON,
  POSSIBLE_PLACE,
  PLACE_IN_GENITIVE;

  static Set<GrammaticalTrait> of(String word, List<WordAnalysis> readings) {
    Set<GrammaticalTrait> traits = EnumSet.noneOf(GrammaticalTrait.class);
    for (GrammaticalTrait trait : values()) {
      if (!readings.isEmpty() && trait.holds(word, readings)) {
        traits.add(trait);
      }
    }
    return traits;
  }

  private boolean holds(String word, List<WordAnalysis> readings) {
    Stream<WordAnalysis> all = readings.stream();
    return switch (this) {
      case KNOWN -> true;
      case NEGATION -> all.allMatch(GrammaticalTrait::isNegation);
      case POSSIBLE_NEGATION -> all.anyMatch(GrammaticalTrait::isNegation);
      case SURE_VERB -> all.allMatch(reading -> isVerb(reading) && reading.mood().equals("Tt"));
      case POSSIBLE_VERB -> all.anyMatch(GrammaticalTrait::mayBeMainVerb);
      case AFFIRMATIVE -> all.allMatch(GrammaticalTrait::isAffirmative);
      case SURE_CONJUNCTION -> all.allMatch(reading -> isConjunction(word, reading));
      case POSSIBLE_CONJUNCTION -> all.anyMatch(reading -> isConjunction(word, reading));
      case A_INFINITIVE -> isOnly(WordAnalysis.A_INFINITIVE, WordAnalysis.MA_INFINITIVE, readings);
      case MA_INFINITIVE -> isOnly(WordAnalysis.MA_INFINITIVE, WordAnalysis.A_INFINITIVE, readings);
      case TAKES_A_INFINITIVE -> all.allMatch(reading -> reading.takes("Ira"));
      case TAKES_MA_INFINITIVE -> all.allMatch(reading -> reading.takes("Irm"));
      case COMMON ->
          all.allMatch(
              reading -> reading.pattern().startsInLowerCase() && !reading.mayNameOrganisation());
      case POSSIBLE_PLACE -> all.anyMatch(WordAnalysis::mayNamePlace);
      case PLACE_IN_GENITIVE ->
          all.anyMatch(
              reading ->
                  reading.wordClass().equals("Lep")
                      && reading.output().lastName("S").equals("Sg")
                      && !reading.pattern().startsInLowerCase());
    };
  }

  private static boolean isVerb(WordAnalysis reading) {
    return reading.wordClass().equals(WordAnalysis.VERB);
  }

  private static boolean isNegation(WordAnalysis reading) {
    return reading.wordClass().equals(WordAnalysis.NEGATION);
  }

  private static boolean mayBeMainVerb(WordAnalysis reading) {
    String mood = reading.mood();
    return isVerb(reading)
        && !mood.equals(WordAnalysis.A_INFINITIVE)
        && !mood.equals(WordAnalysis.E_INFINITIVE)
        && !reading.polarity().equals("Et");
  }

  /** The conditional's third person is the same after a negation. */
  private static boolean isAffirmative(WordAnalysis reading) {
    String person = reading.output().lastName("P");
    boolean conditional = reading.mood().equals("Te") || reading.mood().isEmpty();
    return isVerb(reading)
        && reading.polarity().equals("Ef")
        && !(conditional && (person.equals("P3") || person.isEmpty()));
  }

  /** "Eikä" and its kin join clauses too. */
  private static boolean isConjunction(String word, WordAnalysis reading) {
    return reading.wordClass().equals("Lc") || (isNegation(reading) && word.endsWith("ä"));
  }

  /** A later reading as an agent participle in the abessive, such as "tekemättä", cancels it. */
  private static boolean isOnly(String infinitive, String other, List<WordAnalysis> readings) {
    boolean found = false;
    for (WordAnalysis reading : readings) {
      boolean abessive =
          reading.output().lastName("R").equals("Rm")
              && reading.output().lastName("S").equals("Sab");
      if (reading.mood().equals(other) || (found && abessive)) {
        return false;
      }
      found |= reading.mood().equals(infinitive);
    }
    return found;
  }
}
