package dev.oiko.training.verdict;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One occurrence of an unknown word in a project, as a row of {@code sightings.tsv}.
 *
 * @param word in lower case
 * @param occurrences how many the project has, of which only a few are kept
 * @param planted whether it is a misspelling that was put there
 * @param place the file and the text around it, for whoever labels it
 */
@SuppressWarnings("ArrayRecordComponent") // Sightings are never compared.
record Sighting(
    String project,
    String word,
    String fix,
    int occurrences,
    boolean planted,
    String place,
    double[] features) {
  static Sighting parse(String row) {
    String[] fields = row.split("\t", -1);
    return new Sighting(
        fields[0],
        fields[1],
        fields[2],
        Integer.parseInt(fields[3]),
        Boolean.parseBoolean(fields[4]),
        fields[5],
        Stream.of(fields[6].split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  String row() {
    String values =
        Arrays.stream(features)
            .mapToObj(value -> value == 0 ? "0" : String.valueOf(Math.round(value * 100) / 100.0))
            .collect(Collectors.joining(" "));
    return String.join(
        "\t",
        project,
        word,
        fix,
        String.valueOf(occurrences),
        String.valueOf(planted),
        place.replaceAll("[\\s\\p{Cs}\\p{Cc}]+", " "),
        values);
  }

  /** What a label is looked up by. */
  String key() {
    return project + "\t" + word;
  }
}
