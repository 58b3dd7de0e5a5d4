package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine against libvoikko, on Debian's Finnish dictionary. */
class VoikkoTest {
  private static final String DICTIONARY = "/usr/lib/voikko/5/mor-standard/";

  @Test
  void analysesAsLibvoikkoDoes() throws Exception {
    Programs.require("voikkospell", "libvoikko-dev");
    Path file = Programs.requireFile(DICTIONARY + "mor.vfst", "voikko-fi");
    List<String> stems =
        List.of(
            "talo", "kissa", "kuusi", "kuu", "sano", "tie", "kone", "yö", "pää", "koira", "voi");
    List<String> endings =
        List.of(
            "", "n", "ssa", "ssä", "lla", "lle", "ksi", "mme", "kin", "ko", "a", "sta", "t", "x");
    Set<String> words = new TreeSet<>();
    for (String first : Stream.concat(Stream.of(""), stems.stream()).toList()) {
      stems.forEach(stem -> endings.forEach(ending -> words.add(first + stem + ending)));
    }
    List<String> expected =
        Programs.output(String.join("\n", words) + "\n", "voikkospell", "-d", "fi", "-M")
            .lines()
            .filter(line -> line.contains(":FSTOUTPUT="))
            .map(line -> line.replaceFirst("A\\((.*)\\):\\d+:FSTOUTPUT=", "$1 "))
            .toList();

    Lookup lookup = new Lookup(Transducer.open(file).verify());
    List<String> found = new ArrayList<>();
    for (String word : words) {
      Graph.results(lookup, word, false).forEach(path -> found.add(word + " " + path.output()));
    }
    assertTrue(expected.size() > 1000, "most of the words are Finnish: " + expected.size());
    assertEquals(expected, found);
  }

  @Test
  void matchesAutocorrectEntriesByPrefix() throws IOException {
    Path file = Programs.requireFile(DICTIONARY + "autocorr.vfst", "voikko-fi");
    assertEquals(
        List.of(new Graph.Result(11, "itse asiassa", 0)),
        Graph.results(new Lookup(Transducer.open(file)), "itseasiassa kyllä", true));
  }
}
