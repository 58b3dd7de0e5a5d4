package dev.oiko.lang.fi;

import dev.oiko.lang.fi.Output.Tag;
import java.util.List;

/** One analysis of a word. Its attributes are the names of tags, and empty if it has none. */
record Reading(Output output, CasePattern pattern) {
  static final String VERB = "Lt";
  static final String NEGATION = "Lk";
  static final String A_INFINITIVE = "Tn1";
  static final String E_INFINITIVE = "Tn2";
  static final String MA_INFINITIVE = "Tn3";

  String wordClass() {
    if (output.surface().endsWith("-") && output.raw().endsWith("[Bc]")) {
      return "Lp";
    }
    int participle = output.last("R");
    boolean pastPassive =
        participle > Math.max(output.last("Bc"), output.last("L"))
            && output.lastName("R").equals("Rt");
    return pastPassive ? "Ll" : output.lastName("L");
  }

  String mood() {
    return output.last("T") > output.last("L") ? output.lastName("T") : "";
  }

  String polarity() {
    return isNominalInfinitive() ? "" : output.lastName("E");
  }

  /** Whether it is a verb that takes the infinitive of the tag {@code Ira} or {@code Irm}. */
  boolean takes(String infinitive) {
    return wordClass().equals(VERB) && !isNominalInfinitive() && output.has(infinitive);
  }

  private boolean isNominalInfinitive() {
    String mood = mood();
    return mood.equals(E_INFINITIVE) || mood.equals(MA_INFINITIVE) || mood.equals("Tn4");
  }

  /** Whether it is a compound that may also name an organisation, such as "Metsähallitus". */
  boolean mayNameOrganisation() {
    return wordClass().equals("Ln")
        && output.last("Bc") >= 0
        && output.last("Ion") > output.last("Bc")
        && !output.raw().startsWith("-")
        && !output.raw().startsWith("[La]");
  }

  /** Whether it ends in a noun that ends the names of places. */
  boolean mayNamePlace() {
    int noun = output.last("Ica");
    List<Tag> after = output.tags().subList(noun + 1, output.tags().size());
    return noun >= 0
        && after.stream().noneMatch(tag -> tag.is("Bc") || tag.is("Ll"))
        && (output.last("L") < noun || output.lastName("L").startsWith("Ln"));
  }
}
