package dev.oiko.lang.en.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.Edit;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.context.edits.Rival;
import dev.oiko.lang.en.context.edits.SmallWords;
import dev.oiko.lang.en.context.network.ContextNetwork;
import dev.oiko.lang.en.context.network.SentenceReading;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the edits that a model prefers to what is written, with the evidence on each. Thread-safe.
 */
public final class Proposer {
  private static final int MIN_WORDS = 4;
  private static final int MAX_TOKENS = 120;

  /** An edit must gain this much in its own place to be looked at, and only the best few are. */
  private static final float MIN_GAIN = 1.5f;

  private static final int TOKENS_PER_PROPOSAL = 6;
  private static final int MAX_IN_ONE_PLACE = 2;

  /** Two words cannot be scored in one place, so they are looked at if one fits this badly. */
  private static final float POOR_SCORE = -6;

  /** An edit, and how much better it fits its place than what is written. */
  private record Option(Edit edit, float gain) {}

  private static final Comparator<Option> BEST_FIRST = (a, b) -> Float.compare(b.gain, a.gain);

  private final ContextNetwork network;
  private final Vocabulary vocabulary;
  private final WordTable table;
  private final WordFit trigrams;
  private final Alternatives alternatives;

  /** Takes the content of each file by its name. */
  public Proposer(Function<String, ByteBuffer> files, WordTable table, WordFit trigrams) {
    this.network = new ContextNetwork(files.apply("context.bin"), "context.bin");
    this.vocabulary = new Vocabulary(network, table);
    this.table = table;
    this.trigrams = trigrams;
    this.alternatives =
        new Alternatives(
            files,
            table,
            MistakeCounts.parse(UTF_8.decode(files.apply("mistake-counts.tsv")).toString()));
  }

  /** Whether the sentence is prose of a length that the models can read. */
  static boolean canRead(Sentence sentence) {
    if (sentence.end() > MAX_TOKENS) {
      return false;
    }
    long words = names(sentence).stream().filter(TokenNames::isWord).count();
    return words >= MIN_WORDS && 2 * words >= sentence.end() - 1;
  }

  private static List<String> names(Sentence sentence) {
    return IntStream.range(1, sentence.end())
        .mapToObj(at -> TokenNames.name(sentence, at))
        .toList();
  }

  /** The built-in model's proposals, for a sentence that it {@linkplain #canRead can read}. */
  List<Proposal> propose(Sentence sentence) {
    EditExaminer examiner = examiner(sentence);
    SentenceReading reading = examiner.reading();
    List<Option> options = new ArrayList<>();
    for (int at = 1; at < sentence.end(); at++) {
      if (Edit.canAddBefore(sentence, at)) {
        addMissing(at, reading, options);
      }
      if (Edit.canChange(sentence, at) && TokenNames.isWord(examiner.names().get(at - 1))) {
        addChanges(sentence, at, reading, options);
      }
    }
    int most = 2 + (sentence.end() - 1) / TOKENS_PER_PROPOSAL;
    return examiner.describe(
        options.stream().sorted(BEST_FIRST).limit(most).map(Option::edit).toList());
  }

  /** The deep model's proposals, with the built-in model's evidence on them too. */
  List<Proposal> propose(Sentence sentence, DeepOpinion deep) {
    List<Edit> edits = deep.edits();
    List<Proposal> proposals = edits.isEmpty() ? List.of() : examiner(sentence).describe(edits);
    for (int index = 0; index < proposals.size(); index++) {
      deep.describe(index, proposals.get(index).features());
    }
    return proposals;
  }

  private EditExaminer examiner(Sentence sentence) {
    List<String> names = names(sentence);
    SentenceReading reading = network.read(names.stream().mapToInt(vocabulary::number).toArray());
    return new EditExaminer(sentence, names, reading, vocabulary, table, trigrams);
  }

  private void addMissing(int at, SentenceReading reading, List<Option> options) {
    float[] question = reading.before(at - 1);
    float written = vocabulary.score("", question);
    if (canBeBeaten(written)) {
      addBest(
          SmallWords.ALL.stream().map(word -> Edit.adding(word, at)).toList(),
          question,
          written,
          options);
    }
  }

  private void addChanges(
      Sentence sentence, int at, SentenceReading reading, List<Option> options) {
    String word = sentence.word(at).text;
    float written = reading.score(at - 1);
    if (Math.min(written, reading.score(at)) < POOR_SCORE && sentence.isPlain(at + 1)) {
      alternatives
          .joined(word, sentence.word(at + 1).text)
          .ifPresent(rival -> options.add(new Option(Edit.swapping(rival, at, 2), 2 * MIN_GAIN)));
    }
    if (!canBeBeaten(written)) {
      return;
    }
    List<Edit> edits = new ArrayList<>();
    for (Rival rival : alternatives.of(word)) {
      if (rival.kind() != EditKind.SPACE) {
        edits.add(Edit.swapping(rival, at, 1));
      } else if (written < POOR_SCORE) {
        options.add(new Option(Edit.swapping(rival, at, 1), 2 * MIN_GAIN));
      }
    }
    Edit.dropping(sentence, at).ifPresent(edits::add);
    addBest(edits, reading.inPlaceOf(at - 1), written, options);
  }

  /** The probabilities add up to about 1, so nothing can beat what is likely. */
  private static boolean canBeBeaten(float score) {
    return score <= -MIN_GAIN;
  }

  private void addBest(List<Edit> edits, float[] question, float written, List<Option> options) {
    List<Option> better = new ArrayList<>();
    for (Edit edit : edits) {
      float gain = vocabulary.score(edit.meant(), question) - written;
      // A word that the network knows only by its kind scores as all of that kind together.
      if (gain >= MIN_GAIN
          && (edit.meant().isEmpty()
              || edit.kind() != EditKind.SLIP
              || vocabulary.isKnown(edit.meant()))) {
        better.add(new Option(edit, gain));
      }
    }
    better.sort(BEST_FIRST);
    options.addAll(better.subList(0, Math.min(better.size(), MAX_IN_ONE_PLACE)));
  }
}
