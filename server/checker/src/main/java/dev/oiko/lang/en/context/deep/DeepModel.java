package dev.oiko.lang.en.context.deep;

import com.google.common.primitives.Floats;
import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Scores the edits of a sentence's tokens. It is thread-safe. A sentence is read alone and on the
 * caller's thread, so its scores depend on nothing else that is read.
 */
public final class DeepModel implements AutoCloseable {
  /** The adapter has seen no longer sentence, so one that is longer is read in stretches. */
  private static final int STRETCH_PIECES = 94;

  /** So many pieces on each side of a stretch are read with it. */
  private static final int MARGIN_PIECES = 16;

  private final Questioner questioner;
  private final TaggerSession session;

  private DeepModel(Questioner questioner, TaggerSession session) {
    this.questioner = questioner;
    this.session = session;
  }

  /**
   * Loads ONNX Runtime and the model, which take some 150 MB until this is closed.
   *
   * @param folder what {@link ModelBuilder} has made
   * @param files the content of each file of the English dictionary, by its name
   * @throws IOException with a message for the user, also if ONNX Runtime cannot run here
   */
  public static DeepModel open(Path folder, Function<String, ByteBuffer> files, WordTable table)
      throws IOException {
    NativeLibrary.load(folder);
    try {
      MistakeCounts counts =
          MistakeCounts.parse(Files.readString(folder.resolve(ModelBuilder.MISTAKE_COUNTS)));
      Questioner questioner =
          new Questioner(
              Pieces.read(folder), table, new Alternatives(files, table, counts), counts);
      return new DeepModel(questioner, TaggerSession.open(folder.resolve(ModelBuilder.GRAPH)));
    } catch (IOException e) {
      throw new IOException(
          "cannot open the deep model in "
              + folder
              + " ("
              + e.getMessage()
              + "); 'oiko model install' mends it",
          e);
    }
  }

  public Answer read(Sentence sentence) {
    return answer(questioner.ask(sentence));
  }

  public Answer answer(Question question) {
    List<Question.Token> tokens = question.tokens();
    List<float[]> scores = new ArrayList<>();
    while (scores.size() < tokens.size()) {
      int from = scores.size();
      int to = from + 1;
      while (to < tokens.size()
          && tokens.get(to).last() - tokens.get(from).first() < STRETCH_PIECES) {
        to++;
      }
      scores.addAll(session.scores(stretch(question.pieces(), tokens.subList(from, to))));
    }
    scores.forEach(DeepModel::toLogProbabilities);
    return new Answer(question, scores);
  }

  /** The question about these tokens alone. */
  private static Question stretch(List<Integer> pieces, List<Question.Token> tokens) {
    int start = Math.max(1, tokens.get(0).first() - MARGIN_PIECES);
    int end = Math.min(pieces.size() - 1, tokens.get(tokens.size() - 1).last() + 1 + MARGIN_PIECES);
    List<Integer> shown = new ArrayList<>(List.of(Pieces.START));
    shown.addAll(pieces.subList(start, end));
    shown.add(Pieces.END);
    int shift = start - 1;
    return new Question(
        shown,
        tokens.stream()
            .map(
                token ->
                    new Question.Token(token.first() - shift, token.last() - shift, token.swaps()))
            .toList());
  }

  private static void toLogProbabilities(float[] scores) {
    float highest = Floats.max(scores);
    double sum = 0;
    for (float score : scores) {
      sum += Math.exp(score - highest);
    }
    double logSum = highest + Math.log(sum);
    for (int at = 0; at < scores.length; at++) {
      scores[at] = (float) (scores[at] - logSum);
    }
  }

  /** No sentence may be under way. */
  @Override
  public void close() {
    session.close();
  }
}
