package dev.oiko.lang.fi;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the grammar checks need to know of a word, over all of its analyses. */
enum Trait {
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

  static Set<Trait> of(String word, List<Reading> readings) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Trait trait : values()) {
      if (!readings.isEmpty() && trait.holds(word, readings)) {
        traits.add(trait);
      }
    }
    return traits;
  }

  private boolean holds(String word, List<Reading> readings) {
    Stream<Reading> all = readings.stream();
    return switch (this) {
      case KNOWN -> true;
      case NEGATION -> all.allMatch(Trait::isNegation);
      case POSSIBLE_NEGATION -> all.anyMatch(Trait::isNegation);
      case SURE_VERB -> all.allMatch(reading -> isVerb(reading) && reading.mood().equals("Tt"));
      case POSSIBLE_VERB -> all.anyMatch(Trait::mayBeMainVerb);
      case AFFIRMATIVE -> all.allMatch(Trait::isAffirmative);
      case SURE_CONJUNCTION -> all.allMatch(reading -> isConjunction(word, reading));
      case POSSIBLE_CONJUNCTION -> all.anyMatch(reading -> isConjunction(word, reading));
      case A_INFINITIVE -> isOnly(Reading.A_INFINITIVE, Reading.MA_INFINITIVE, readings);
      case MA_INFINITIVE -> isOnly(Reading.MA_INFINITIVE, Reading.A_INFINITIVE, readings);
      case TAKES_A_INFINITIVE -> all.allMatch(reading -> reading.takes("Ira"));
      case TAKES_MA_INFINITIVE -> all.allMatch(reading -> reading.takes("Irm"));
      case COMMON ->
          all.allMatch(
              reading -> reading.pattern().startsInLowerCase() && !reading.mayNameOrganisation());
      case POSSIBLE_PLACE -> all.anyMatch(Reading::mayNamePlace);
      case PLACE_IN_GENITIVE ->
          all.anyMatch(
              reading ->
                  reading.wordClass().equals("Lep")
                      && reading.output().lastName("S").equals("Sg")
                      && !reading.pattern().startsInLowerCase());
    };
  }

  private static boolean isVerb(Reading reading) {
    return reading.wordClass().equals(Reading.VERB);
  }

  private static boolean isNegation(Reading reading) {
    return reading.wordClass().equals(Reading.NEGATION);
  }

  private static boolean mayBeMainVerb(Reading reading) {
    String mood = reading.mood();
    return isVerb(reading)
        && !mood.equals(Reading.A_INFINITIVE)
        && !mood.equals(Reading.E_INFINITIVE)
        && !reading.polarity().equals("Et");
  }

  /** The conditional's third person is the same after a negation. */
  private static boolean isAffirmative(Reading reading) {
    String person = reading.output().lastName("P");
    boolean conditional = reading.mood().equals("Te") || reading.mood().isEmpty();
    return isVerb(reading)
        && reading.polarity().equals("Ef")
        && !(conditional && (person.equals("P3") || person.isEmpty()));
  }

  /** "Eikä" and its kin join clauses too. */
  private static boolean isConjunction(String word, Reading reading) {
    return reading.wordClass().equals("Lc") || (isNegation(reading) && word.endsWith("ä"));
  }

  /** A later reading as an agent participle in the abessive, such as "tekemättä", cancels it. */
  private static boolean isOnly(String infinitive, String other, List<Reading> readings) {
    boolean found = false;
    for (Reading reading : readings) {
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
