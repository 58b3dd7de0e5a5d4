package dev.oiko.lang.en.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.network.ContextNetwork;
import dev.oiko.lang.en.context.network.SentenceReading;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.Doubles;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the edits that the network prefers to what is written, with the evidence on each. */
public final class Proposer {
  private static final int MIN_WORDS = 4;
  private static final int MAX_TOKENS = 120;

  /** An edit must gain this much in its own place to be looked at, and only the best few are. */
  private static final float MIN_GAIN = 1.5f;

  private static final int TOKENS_PER_PROPOSAL = 6;
  private static final int MAX_IN_ONE_PLACE = 2;

  /** Two words cannot be scored in one place, so they are looked at if the one fits this badly. */
  private static final float POOR_SCORE = -6.5f;

  /** A rival in a place, with the scores there of it and of what is written. */
  private record Option(int from, int to, Rivals.Rival rival, float score, float written) {
    float gain() {
      return score - written;
    }
  }

  private final ContextNetwork network;
  private final WordTable table;
  private final WordFit trigrams;
  private final Rivals rivals;
  private final float[] nothing;

  /** Takes the content of each file by its name. It is thread-safe. */
  public Proposer(Function<String, ByteBuffer> files, WordTable table, WordFit trigrams) {
    this.network = new ContextNetwork(files.apply("context.bin"), "context.bin");
    this.table = table;
    this.trigrams = trigrams;
    List<String> confused =
        UTF_8
            .decode(files.apply("confused-words.tsv"))
            .toString()
            .lines()
            .filter(row -> !row.startsWith("#"))
            .toList();
    this.rivals = new Rivals(network, table, confused);
    this.nothing = network.scorer(ContextNetwork.NOTHING);
  }

  /** The proposals, whose tokens count from 1 as the sentence's do. */
  public List<Proposal> propose(Sentence sentence) {
    if (sentence.end() > MAX_TOKENS) {
      return List.of();
    }
    List<String> names =
        IntStream.range(1, sentence.end()).mapToObj(at -> TokenNames.name(sentence, at)).toList();
    long words = names.stream().filter(TokenNames::isWord).count();
    if (words < MIN_WORDS || 2 * words < names.size()) {
      return List.of();
    }
    SentenceReading reading = network.read(names.stream().mapToInt(rivals::number).toArray());
    List<Option> options = new ArrayList<>();
    for (int at = 1; at < sentence.end(); at++) {
      if (mayLackWordBefore(sentence, at)) {
        float[] question = reading.before(at - 1);
        addBest(at, at, rivals.missing, question, ContextNetwork.score(nothing, question), options);
      }
      if (sentence.isPlain(at)
          && sentence.word(at).listed
          && TokenNames.isWord(names.get(at - 1))) {
        addRivals(sentence, at, reading, options);
      }
    }
    options.sort(Comparator.comparingDouble(option -> -option.gain()));
    List<Proposal> proposals = new ArrayList<>();
    for (Option option :
        options.subList(0, Math.min(options.size(), 2 + names.size() / TOKENS_PER_PROPOSAL))) {
      Proposal proposal = describe(option, sentence, names, reading);
      proposal
          .features()
          .set(EditFeature.BEHIND_IN_SENTENCE, options.get(0).gain() - option.gain());
      proposals.add(proposal);
    }
    proposals.forEach(proposal -> compare(proposal, proposals));
    return proposals;
  }

  /** A fix needs a word beside the gap to hang on. */
  private static boolean mayLackWordBefore(Sentence sentence, int at) {
    return at > 1 && !sentence.isTight(at) && (sentence.isWord(at) || sentence.isWord(at - 1));
  }

  private void addRivals(Sentence sentence, int at, SentenceReading reading, List<Option> options) {
    String word = sentence.word(at).text;
    float written = reading.score(at - 1);
    // The "a" of "option a is set" is a name.
    if (written > -MIN_GAIN || (word.equals("a") && sentence.word(at + 1).mayBe(PartOfSpeech.BE))) {
      return;
    }
    List<Rivals.Rival> single = new ArrayList<>();
    boolean isRepeated = sentence.word(at + 1).is(word);
    boolean canGo = at > 1 && (sentence.isWord(at + 1) || sentence.isWord(at - 1));
    for (Rivals.Rival rival : rivals.of(word)) {
      if (rival.kind() != EditKind.SPACE) {
        if (!rival.text().isEmpty() || (canGo && !isRepeated && !sentence.word(at - 1).is(word))) {
          single.add(rival);
        }
      } else if (written < POOR_SCORE
          && (rival.next().isEmpty() || sentence.word(at + 1).is(rival.next()))) {
        options.add(
            new Option(
                at, rival.next().isEmpty() ? at + 1 : at + 2, rival, written + MIN_GAIN, written));
      }
    }
    if (isRepeated && Doubles.modelCanJudge(sentence.word(at))) {
      single.add(rivals.nothing(EditKind.REPEAT));
    }
    addBest(at, at + 1, single, reading.inPlaceOf(at - 1), written, options);
  }

  private static void addBest(
      int from,
      int to,
      List<Rivals.Rival> rivals,
      float[] question,
      float written,
      List<Option> options) {
    // The probabilities add up to about 1, so nothing can beat what is that likely.
    if (written > -MIN_GAIN) {
      return;
    }
    List<Option> better = new ArrayList<>();
    for (Rivals.Rival rival : rivals) {
      float score = ContextNetwork.score(rival.scorer(), question);
      if (score - written >= MIN_GAIN) {
        better.add(new Option(from, to, rival, score, written));
      }
    }
    better.sort(Comparator.comparingDouble(option -> -option.gain()));
    options.addAll(better.subList(0, Math.min(better.size(), MAX_IN_ONE_PLACE)));
  }

  private Proposal describe(
      Option option, Sentence sentence, List<String> names, SentenceReading reading) {
    int from = option.from;
    int to = option.to;
    String typed = String.join(" ", names.subList(from - 1, to - 1));
    String meant = option.rival.text();
    EditKind kind = option.rival.kind();
    if (kind == EditKind.AGREEMENT
        && (sentence.tag(from) == PartOfSpeech.NN || sentence.tag(from) == PartOfSpeech.NNS)) {
      kind = EditKind.NUMBER;
    }
    Features<EditFeature> features = new Features<>(EditFeature.class);
    features.set(EditFeature.valueOf(kind.name()), true);
    describeScores(option, names.size(), reading, features);
    describeWords(typed, meant, sentence.tag(from), features);
    describePlace(from, to, sentence, names, features);
    features.set(
        EditFeature.TRIGRAM_GAIN,
        Math.max(-10, Math.min(15, trigrams.gain(sentence, from, to, meant))));
    return new Proposal(from, to, typed, meant, kind, features);
  }

  private static void describeScores(
      Option option, int length, SentenceReading reading, Features<EditFeature> features) {
    SentenceReading.Change change =
        reading.change(option.from - 1, option.to - 1, option.rival.tokens());
    boolean respaces = option.rival.kind() == EditKind.SPACE;
    float score = respaces ? change.inPlace() : option.score;
    float written = option.written + (option.to - option.from > 1 ? reading.score(option.from) : 0);
    features.set(EditFeature.GAIN, score - written);
    features.set(EditFeature.NEW_SCORE, score);
    features.set(EditFeature.OLD_SCORE, written);
    features.set(EditFeature.LEFT_GAIN, change.beside().left());
    features.set(EditFeature.RIGHT_GAIN, change.beside().right());
    features.set(EditFeature.FAR_LEFT_GAIN, change.further().left());
    features.set(EditFeature.FAR_RIGHT_GAIN, change.further().right());
    features.set(
        EditFeature.TOTAL_GAIN,
        score
            - written
            + change.beside().left()
            + change.beside().right()
            + change.further().left()
            + change.further().right());
    features.set(EditFeature.LEFT_SCORE, reading.score(option.from - 2) + change.beside().left());
    features.set(EditFeature.RIGHT_SCORE, reading.score(option.to - 1) + change.beside().right());
    double others =
        IntStream.range(0, length)
            .filter(at -> at < option.from - 2 || at >= option.to)
            .mapToDouble(reading::score)
            .sum();
    features.set(EditFeature.MEAN_SCORE, others / Math.max(1, length - 3));
  }

  private void describeWords(
      String typed, String meant, PartOfSpeech tag, Features<EditFeature> features) {
    if (!typed.isEmpty()) {
      Word word = table.word(typed);
      features.set(EditFeature.TYPED_FREQUENCY, 18 + Math.log(word.probability));
      features.set(EditFeature.TYPED_UNKNOWN, !rivals.isKnown(typed));
      features.set(EditFeature.TYPED_BASE_VERB, tag == PartOfSpeech.VB);
      features.set(
          EditFeature.TYPED_PAST, word.mayBe(PartOfSpeech.VBD) || word.mayBe(PartOfSpeech.VBN));
      features.set(EditFeature.TYPED_GERUND, word.mayBe(PartOfSpeech.VBG));
      features.set(EditFeature.TYPED_NOUN, tag == PartOfSpeech.NN || tag == PartOfSpeech.NNS);
      features.set(
          EditFeature.TYPED_MAY_BE_NOUN_OR_VERB,
          (word.mayBe(PartOfSpeech.NN) && word.mayBe(PartOfSpeech.VB))
              || (word.mayBe(PartOfSpeech.NNS) && word.mayBe(PartOfSpeech.VBZ)));
    }
    if (!meant.isEmpty()) {
      Word word = table.word(meant);
      features.set(EditFeature.MEANT_FREQUENCY, 18 + Math.log(word.probability));
      features.set(EditFeature.MEANT_UNKNOWN, !rivals.isKnown(meant));
      features.set(
          EditFeature.MEANT_PAST, word.mayBe(PartOfSpeech.VBD) || word.mayBe(PartOfSpeech.VBN));
      features.set(EditFeature.MEANT_GERUND, word.mayBe(PartOfSpeech.VBG));
      features.set(EditFeature.MEANT_THE, word.is("the"));
    }
    if (!typed.isEmpty() && !meant.isEmpty()) {
      features.set(EditFeature.ONE_SLIP, Spellings.distance(typed, meant) == 1);
      features.set(EditFeature.SAME_FIRST_LETTER, typed.charAt(0) == meant.charAt(0));
      features.set(EditFeature.LONGER, Integer.signum(meant.length() - typed.length()));
    }
  }

  private void describePlace(
      int from, int to, Sentence sentence, List<String> names, Features<EditFeature> features) {
    features.set(EditFeature.CODE_BEFORE, sentence.tag(from - 1) == PartOfSpeech.CODE);
    features.set(EditFeature.CODE_AFTER, sentence.tag(to) == PartOfSpeech.CODE);
    features.set(EditFeature.NAME_BEFORE, sentence.tag(from - 1) == PartOfSpeech.NNP);
    features.set(EditFeature.NAME_AFTER, sentence.tag(to) == PartOfSpeech.NNP);
    features.set(EditFeature.MARK_BEFORE, sentence.tag(from - 1) == PartOfSpeech.BREAK);
    features.set(EditFeature.MARK_AFTER, sentence.tag(to) == PartOfSpeech.BREAK);
    List<String> nearby = names.subList(Math.max(0, from - 3), Math.min(names.size(), to + 1));
    features.set(
        EditFeature.UNKNOWN_NEARBY,
        nearby.stream().filter(name -> !rivals.isKnown(name)).count() / 2.0);
    features.set(EditFeature.FIRST_WORD, from == 1);
    features.set(EditFeature.SECOND_WORD, from == 2);
    features.set(EditFeature.CAPITAL, sentence.word(1).casing != Casing.LOWER);
    features.set(EditFeature.FULL_STOP, sentence.endsWithStop());
    features.set(EditFeature.SENTENCE_LENGTH, Math.log(names.size()));
  }

  private static void compare(Proposal proposal, List<Proposal> all) {
    Features<EditFeature> own = proposal.features();
    for (Proposal other : all) {
      if (other.from() == proposal.from() && other.to() == proposal.to()) {
        raise(
            EditFeature.BEHIND_IN_PLACE,
            other.features().get(EditFeature.GAIN) - own.get(EditFeature.GAIN),
            own);
      }
      if (other.isCloseTo(proposal)) {
        raise(
            EditFeature.BEHIND_NEARBY,
            other.features().get(EditFeature.TOTAL_GAIN) - own.get(EditFeature.TOTAL_GAIN),
            own);
      }
    }
  }

  private static void raise(EditFeature feature, double value, Features<EditFeature> features) {
    features.set(feature, Math.max(value, features.get(feature)));
  }
}
