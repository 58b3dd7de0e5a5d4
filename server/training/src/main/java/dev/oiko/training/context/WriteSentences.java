package dev.oiko.training.context;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.Language;
import dev.oiko.lang.en.context.TokenNames;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.lang.registry.Languages;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the corpus into what the context model trains on: {@code tokens.tsv}, with a row for each
 * token that it will know, and {@code sentences.bin}, with their numbers as 16-bit integers.
 */
public final class WriteSentences {
  private static final int VOCABULARY = 18_000;
  private static final int MIN_PACKAGES = 5;
  private static final int MAX_TOKENS_PER_PACKAGE = 450_000;

  /** A kind of word needs so many uses among the unknown words to be a token of its own. */
  private static final int MIN_KIND_USES = 300;

  private final Language english = new Languages(List.of()).get("en");
  private final WordTable words = new WordTable(BundledFiles.open("en")::bytes);
  private final CleanSentences clean = new CleanSentences(words);
  private final List<List<String>> sentences = new ArrayList<>();
  private final Map<String, String> interned = new HashMap<>();
  private final Multiset<String> uses = HashMultiset.create();
  private final Multiset<String> packages = HashMultiset.create();

  private WriteSentences() {}

  /** Takes the folder of the corpus's texts, and the folder to write. */
  public static void main(String[] args) throws IOException {
    WriteSentences writer = new WriteSentences();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.sorted().toList()) {
        writer.addPackage(Files.readAllLines(file));
      }
    }
    writer.write(Files.createDirectories(Path.of(args[1])));
  }

  private void addPackage(List<String> paragraphs) {
    Multiset<String> own = HashMultiset.create();
    for (Sentence sentence : clean.of(paragraphs, MAX_TOKENS_PER_PACKAGE)) {
      List<String> names =
          IntStream.range(1, sentence.end())
              .mapToObj(at -> interned.computeIfAbsent(TokenNames.name(sentence, at), same -> same))
              .toList();
      sentences.add(names);
      own.addAll(names);
    }
    uses.addAll(own);
    packages.addAll(own.elementSet());
  }

  private void write(Path folder) throws IOException {
    List<String> known = vocabulary();
    Map<String, Integer> numbers = new HashMap<>();
    known.forEach(name -> numbers.put(name, numbers.size()));
    int other = known.indexOf(TokenNames.OTHER);
    for (String name : uses.elementSet()) {
      numbers.putIfAbsent(name, numbers.getOrDefault(TokenNames.kind(name, words), other));
    }
    Files.write(folder.resolve("tokens.tsv"), known.stream().map(this::row).toList());
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve("sentences.bin"))))) {
      for (List<String> sentence : sentences) {
        for (String name : sentence) {
          out.writeShort(requireNonNull(numbers.get(name)));
        }
        out.writeShort(known.indexOf(TokenNames.EDGE));
      }
    }
    System.out.printf("%d sentences, %d tokens%n", sentences.size(), uses.size());
  }

  /** The tokens that many packages use, and the kinds of the others; the commonest first. */
  private List<String> vocabulary() {
    List<String> common =
        uses.elementSet().stream()
            .filter(name -> packages.count(name) >= MIN_PACKAGES)
            .filter(
                name ->
                    !TokenNames.isWord(name)
                        || name.indexOf('.') > 0
                        || english.speller().accepts(name)
                        || name.startsWith("i'"))
            .sorted(
                Comparator.<String>comparingLong(
                        name -> -(long) uses.count(name) * packages.count(name))
                    .thenComparing(name -> name))
            .limit(VOCABULARY)
            .toList();
    Multiset<String> counts = HashMultiset.create();
    common.forEach(name -> counts.add(name, uses.count(name)));
    Multiset<String> kinds = HashMultiset.create();
    for (String name : uses.elementSet()) {
      kinds.add(TokenNames.kind(name, words), counts.contains(name) ? 0 : uses.count(name));
    }
    kinds.entrySet().stream()
        .filter(
            kind -> kind.getCount() >= MIN_KIND_USES && !TokenNames.OTHER.equals(kind.getElement()))
        .forEach(kind -> counts.add(kind.getElement(), kind.getCount()));
    List<String> known =
        new ArrayList<>(List.of(TokenNames.NOTHING, TokenNames.EDGE, TokenNames.OTHER));
    counts.elementSet().stream()
        .sorted(
            Comparator.<String>comparingInt(name -> -counts.count(name))
                .thenComparing(name -> name))
        .forEach(known::add);
    return known;
  }

  /** A token, its kind and its base form. Tokens that share either share a part of their vector. */
  private String row(String name) {
    boolean isWord = TokenNames.isWord(name);
    String base =
        isWord ? words.inflect(name, "VB").or(() -> words.inflect(name, "NN")).orElse(name) : name;
    return name + "\t" + (isWord ? TokenNames.kind(name, words) : name) + "\t" + base;
  }
}
