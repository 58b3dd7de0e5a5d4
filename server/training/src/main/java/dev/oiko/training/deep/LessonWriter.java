package dev.oiko.training.deep;

import com.google.gson.Gson;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.context.deep.Questioner;
import dev.oiko.lang.en.sentence.Sentence;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes questions with their answers, as the JSON Lines that {@code lessons.py} reads. */
final class LessonWriter {
  private static final int MAX_PIECES = 96;

  private final Questioner questioner;
  private final Path folder;
  private final Gson gson = new Gson();
  private final Map<List<Question.Swap>, Integer> swapSets = new LinkedHashMap<>();

  /** Each token is its first and its last piece, the number of its swaps, and the answer. */
  private record Lesson(List<Integer> pieces, List<List<Integer>> tokens) {}

  LessonWriter(Questioner questioner, Path folder) {
    this.questioner = questioner;
    this.folder = folder;
  }

  /** Takes a test of a sentence's answers. */
  void write(String name, Stream<Passage> passages, Predicate<int[]> isWanted) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      for (Passage passage : (Iterable<Passage>) passages::iterator) {
        int offset = 0;
        for (Sentence sentence : passage.sentences()) {
          Question question = questioner.ask(sentence);
          int[] answers = answers(question, passage.corrections(), offset);
          offset += answers.length;
          if (question.pieces().size() <= MAX_PIECES && isWanted.test(answers)) {
            out.write(gson.toJson(lesson(question, answers)) + "\n");
          }
        }
      }
    }
  }

  private static int[] answers(Question question, List<Correction> corrections, int offset) {
    int[] answers = new int[question.tokens().size()];
    Arrays.fill(answers, Question.KEEP);
    for (Correction correction : corrections) {
      int at = correction.at() - offset;
      if (at >= 0 && at < answers.length) {
        int end = Math.min(answers.length, at + correction.typed().split(" ", -1).length);
        Arrays.fill(answers, at, end, Correction.NO_ANSWER);
        answers[at] = correction.answer(question.tokens().get(at));
      }
    }
    return answers;
  }

  private Lesson lesson(Question question, int[] answers) {
    List<List<Integer>> tokens = new ArrayList<>();
    for (Question.Token token : question.tokens()) {
      int swaps = swapSets.computeIfAbsent(token.swaps(), unused -> swapSets.size());
      tokens.add(List.of(token.first(), token.last(), swaps, answers[tokens.size()]));
    }
    return new Lesson(question.pieces(), tokens);
  }

  /** Writes the sets of swaps that the lessons so far refer to. */
  void writeSwaps() throws IOException {
    Files.write(
        folder.resolve("swaps.jsonl"),
        swapSets.keySet().stream()
            .map(swaps -> gson.toJson(swaps.stream().map(LessonWriter::numbers).toList()))
            .toList());
  }

  private static List<Number> numbers(Question.Swap swap) {
    return List.of(
        swap.piece(), swap.relation(), swap.made(), swap.meantFrequency(), swap.typedFrequency());
  }
}
