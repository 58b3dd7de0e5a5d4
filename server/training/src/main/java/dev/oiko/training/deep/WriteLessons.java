package dev.oiko.training.deep;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.dictionaries.Table;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.deep.Pieces;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.context.deep.Questioner;
import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.training.context.CleanSentences;
import dev.oiko.training.context.MendedProjects;
import dev.oiko.training.context.SentenceReader;
import dev.oiko.training.mine.FixedParagraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes what the adapter is trained on: sentences of the corpus with planted mistakes, real
 * mistakes, and {@code mistake-counts.tsv}, by which the first are planted.
 */
public final class WriteLessons {
  /** No package's habits may outweigh the others'. */
  private static final int TOKENS_PER_PACKAGE = 7_000;

  /** There are few packages of general English, so each gives more. */
  private static final int TOKENS_PER_GENERAL_PACKAGE = 300_000;

  private static final int MAX_PARAGRAPH_LENGTH = 3_000;

  /** Lower counts would be a list of single mistakes. */
  private static final int MIN_COUNT = 3;

  private final BundledFiles files = BundledFiles.open("en");
  private final WordTable table = new WordTable(files::bytes);
  private final SentenceReader reader = new SentenceReader(table);

  private WriteLessons() {}

  /**
   * Takes the folder to write, RoBERTa's folder, the folder of mended paragraphs, and the folders
   * of the technical and of the general texts.
   */
  public static void main(String[] args) throws IOException {
    WriteLessons lessons = new WriteLessons();
    List<String> clean = new ArrayList<>(lessons.sample(Path.of(args[3]), TOKENS_PER_PACKAGE));
    clean.addAll(lessons.sample(Path.of(args[4]), TOKENS_PER_GENERAL_PACKAGE));
    Collections.shuffle(clean, new Random(1));
    lessons.write(
        Files.createDirectories(Path.of(args[0])),
        Pieces.read(Path.of(args[1])),
        MendedProjects.forTeaching(Path.of(args[2])),
        clean);
  }

  private List<String> sample(Path texts, int tokensPerPackage) throws IOException {
    CleanSentences clean = new CleanSentences(table);
    List<String> sample = new ArrayList<>();
    try (Stream<Path> packages = Files.list(texts)) {
      for (Path file : packages.sorted().toList()) {
        List<String> paragraphs = new ArrayList<>();
        Files.readAllLines(file).forEach(line -> paragraphs.addAll(paragraphsOf(line)));
        Collections.shuffle(paragraphs, new Random(1));
        clean
            .of(paragraphs, tokensPerPackage)
            .forEach(sentence -> sample.add(sentence.written(1, sentence.end())));
      }
    }
    return sample;
  }

  /** Some texts have no paragraphs. One mistake must not rule out all of such a text. */
  private List<String> paragraphsOf(String line) {
    return line.length() <= MAX_PARAGRAPH_LENGTH
        ? List.of(line)
        : reader.ofPlainText(line).stream()
            .map(sentence -> sentence.written(1, sentence.end()))
            .toList();
  }

  private void write(Path folder, Pieces pieces, List<FixedParagraph> mended, List<String> clean)
      throws IOException {
    List<Passage> real =
        mended.stream()
            .map(
                one ->
                    Passage.of(
                        reader.ofMarkdown(one.text()), reader.ofMarkdown(one.mended().text())))
            .toList();
    MistakeCounts counts = count(real, folder.resolve("mistake-counts.tsv"));
    Alternatives alternatives = new Alternatives(files::bytes, table, counts);
    LessonWriter writer =
        new LessonWriter(new Questioner(pieces, table, alternatives, counts), folder);
    writer.write(
        "real.jsonl",
        real.stream(),
        answers -> IntStream.of(answers).anyMatch(answer -> answer > Question.KEEP));

    MistakePlanter planter =
        new MistakePlanter(
            vocabulary(clean), alternatives, counts, new NGrams(files::bytes, table));
    writer.write(
        "planted.jsonl",
        clean.stream()
            .map(text -> reader.ofPlainText(text).get(0))
            .map(
                sentence ->
                    Passage.of(reader.ofPlainText(planter.plant(sentence)), List.of(sentence))),
        answers -> true);
    writer.writeSwaps();
  }

  private Multiset<String> vocabulary(List<String> texts) {
    Multiset<String> words = HashMultiset.create();
    for (String text : texts) {
      for (Sentence sentence : reader.ofPlainText(text)) {
        IntStream.range(1, sentence.end())
            .filter(at -> sentence.isPlain(at) && sentence.word(at).listed)
            .forEach(at -> words.add(sentence.word(at).text));
      }
    }
    return words;
  }

  /** Counts the mistakes that are made of real words. */
  private MistakeCounts count(List<Passage> passages, Path file) throws IOException {
    Multiset<String> made = HashMultiset.create();
    passages.stream()
        .flatMap(passage -> passage.corrections().stream())
        .filter(one -> isWords(one.typed()) && isWords(one.meant()))
        .forEach(one -> made.add(one.typed() + "\t" + one.meant()));
    Table.write(
        file,
        "# Written by WriteLessons. What people typed, what they meant, and how often.\n",
        made.entrySet().stream()
            .filter(row -> row.getCount() >= MIN_COUNT)
            .map(row -> row.getElement() + "\t" + row.getCount()));
    return MistakeCounts.parse(Files.readString(file));
  }

  private boolean isWords(String text) {
    return text.isEmpty()
        || (text.matches("[a-z']+( [a-z']+)?")
            && Stream.of(text.split(" ", -1)).allMatch(word -> table.word(word).listed));
  }
}
