package dev.oiko.lang.fi.morphology;

import dev.oiko.lang.WordForm;
import dev.oiko.lang.fi.morphology.TransducerOutput.OutputTag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts an analysis into words. */
public final class WordForms {
  private WordForms() {}

  public static WordForm of(WordAnalysis reading) {
    TransducerOutput output = reading.output();
    List<String> parts = new ArrayList<>();
    int partStart = 0;
    String base = output.surface();
    String part = "";
    for (OutputTag tag : output.tags()) {
      if (tag.is("Xp") || tag.is("Xj")) {
        String text = Letters.lower(tag.text());
        part = output.surface().substring(partStart, tag.position()) + text;
        base = output.surface().substring(0, tag.position()) + text.replace("=", "");
      } else if (tag.is("Bc")) {
        parts.add(part.isEmpty() ? output.surface().substring(partStart, tag.position()) : part);
        partStart = tag.position();
        part = "";
      }
    }
    parts.add(part.isEmpty() ? output.surface().substring(partStart) : part);
    boolean inflected = output.last("S") > output.last("Bc");
    return new WordForm(
        reading.pattern().applyTo(part.isEmpty() ? output.surface() : base),
        className(reading.wordClass()),
        inflected ? caseName(output.lastName("S")) : "",
        output.last("N") <= output.last("Bc")
            ? ""
            : output.lastName("N").equals("Ny") ? "singular" : "plural",
        parts.stream()
            .flatMap(text -> Stream.of(text.split("[=-]", -1)))
            .filter(text -> !text.isEmpty())
            .toList());
  }

  private static String className(String tag) {
    return switch (tag) {
      case "Ln" -> "noun";
      case "Ll" -> "adjective";
      case "Lnl" -> "noun or adjective";
      case "Lt" -> "verb";
      case "Ls" -> "adverb";
      case "Lr" -> "pronoun";
      case "Lu", "Lur" -> "numeral";
      case "La" -> "abbreviation";
      case "Lc" -> "conjunction";
      case "Ld" -> "adposition";
      case "Lk" -> "negation verb";
      case "Lh" -> "interjection";
      case "Lp" -> "prefix";
      case "Lee" -> "first name";
      case "Les" -> "surname";
      case "Lep" -> "place name";
      case "Lem" -> "name";
      default -> "";
    };
  }

  private static String caseName(String tag) {
    return switch (tag) {
      case "Sn" -> "nominative";
      case "Sg" -> "genitive";
      case "Sp" -> "partitive";
      case "Ses" -> "essive";
      case "Str" -> "translative";
      case "Sine" -> "inessive";
      case "Sela" -> "elative";
      case "Sill" -> "illative";
      case "Sade" -> "adessive";
      case "Sabl" -> "ablative";
      case "Sall" -> "allative";
      case "Sab" -> "abessive";
      case "Sko" -> "comitative";
      case "Sin" -> "instructive";
      case "Sak" -> "accusative";
      case "Ssti" -> "adverb in -sti";
      default -> "";
    };
  }
}
