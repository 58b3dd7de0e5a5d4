package dev.oiko.lang.fi.morphology;

import dev.oiko.lang.fi.morphology.TransducerOutput.OutputTag;
import java.util.List;

/** One analysis of a word. Its attributes are the names of tags, and empty if it has none. */
public record WordAnalysis(TransducerOutput output, CasePattern pattern) {
  public static final String VERB = "Lt";
  public static final String NEGATION = "Lk";
  public static final String A_INFINITIVE = "Tn1";
  public static final String E_INFINITIVE = "Tn2";
  public static final String MA_INFINITIVE = "Tn3";

  public String wordClass() {
    if (output.surface().endsWith("-") && output.raw().endsWith("[Bc]")) {
      return "Lp";
    }
    int participle = output.last("R");
    boolean pastPassive =
        participle > Math.max(output.last("Bc"), output.last("L"))
            && output.lastName("R").equals("Rt");
    return pastPassive ? "Ll" : output.lastName("L");
  }

  public String mood() {
    return output.last("T") > output.last("L") ? output.lastName("T") : "";
  }

  public String polarity() {
    return isNominalInfinitive() ? "" : output.lastName("E");
  }

  /** Whether it is a verb that takes the infinitive of the tag {@code Ira} or {@code Irm}. */
  public boolean takes(String infinitive) {
    return wordClass().equals(VERB) && !isNominalInfinitive() && output.has(infinitive);
  }

  private boolean isNominalInfinitive() {
    String mood = mood();
    return mood.equals(E_INFINITIVE) || mood.equals(MA_INFINITIVE) || mood.equals("Tn4");
  }

  /** Whether it is a compound that may also name an organisation, such as "Metsähallitus". */
  public boolean mayNameOrganisation() {
    return wordClass().equals("Ln")
        && output.last("Bc") >= 0
        && output.last("Ion") > output.last("Bc")
        && !output.raw().startsWith("-")
        && !output.raw().startsWith("[La]");
  }

  /** Whether it ends in a noun that ends the names of places. */
  public boolean mayNamePlace() {
    int noun = output.last("Ica");
    List<OutputTag> after = output.tags().subList(noun + 1, output.tags().size());
    return noun >= 0
        && after.stream().noneMatch(tag -> tag.is("Bc") || tag.is("Ll"))
        && (output.last("L") < noun || output.lastName("L").startsWith("Ln"));
  }
}
