package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.edits.Edit;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.network.SentenceReading;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers the evidence on the edits of one sentence, whose tokens have those names. */
record EditExaminer(
    Sentence sentence,
    List<String> names,
    SentenceReading reading,
    Vocabulary vocabulary,
    WordTable table,
    WordFit trigrams) {
  List<Proposal> describe(List<Edit> edits) {
    List<Proposal> proposals = edits.stream().map(this::describe).toList();
    proposals.forEach(proposal -> compare(proposal, proposals));
    return proposals;
  }

  private Proposal describe(Edit found) {
    int from = found.from();
    int to = found.to();
    PartOfSpeech tag = sentence.tag(from);
    boolean isNoun =
        found.kind() == EditKind.AGREEMENT && (tag == PartOfSpeech.NN || tag == PartOfSpeech.NNS);
    Edit edit = isNoun ? new Edit(from, to, found.meant(), EditKind.NUMBER) : found;
    String typed = String.join(" ", names.subList(from - 1, to - 1));
    Features<EditFeature> features = new Features<>(EditFeature.class);
    features.set(EditFeature.valueOf(edit.kind().name()), true);
    describeScores(edit, features);
    describeWords(typed, edit.meant(), tag, features);
    describePlace(from, to, features);
    features.set(EditFeature.JOINS, to - from > 1);
    features.set(
        EditFeature.TRIGRAM_GAIN,
        Math.max(-10, Math.min(15, trigrams.gain(sentence, from, to, edit.meant()))));
    return new Proposal(edit, typed, features);
  }

  private void describeScores(Edit edit, Features<EditFeature> features) {
    int from = edit.from() - 1;
    int to = edit.to() - 1;
    SentenceReading.Change change = reading.change(from, to, vocabulary.numbers(edit.meant()));
    float score =
        edit.meant().isEmpty() ? vocabulary.score("", reading.inPlaceOf(from)) : change.inPlace();
    double written =
        from == to
            ? vocabulary.score("", reading.before(from))
            : IntStream.range(from, to).mapToDouble(reading::score).sum();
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
    features.set(EditFeature.LEFT_SCORE, reading.score(from - 1) + change.beside().left());
    features.set(EditFeature.RIGHT_SCORE, reading.score(to) + change.beside().right());
    double others =
        IntStream.range(0, names.size())
            .filter(at -> at < from - 1 || at > to)
            .mapToDouble(reading::score)
            .sum();
    features.set(EditFeature.MEAN_SCORE, others / Math.max(1, names.size() - 3));
  }

  private void describeWords(
      String typed, String meant, PartOfSpeech tag, Features<EditFeature> features) {
    if (!typed.isEmpty()) {
      Word word = table.word(typed);
      features.set(EditFeature.TYPED_FREQUENCY, 18 + Math.log(word.probability));
      features.set(EditFeature.TYPED_UNKNOWN, !vocabulary.isKnown(typed));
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
      features.set(EditFeature.MEANT_UNKNOWN, !vocabulary.isKnown(meant));
      features.set(
          EditFeature.MEANT_PAST, word.mayBe(PartOfSpeech.VBD) || word.mayBe(PartOfSpeech.VBN));
      features.set(EditFeature.MEANT_GERUND, word.mayBe(PartOfSpeech.VBG));
      features.set(EditFeature.MEANT_THE, word.is("the"));
      features.set(EditFeature.MEANT_THAT, word.is("that"));
      features.set(
          EditFeature.MEANT_PLURAL, meant.equals(typed + "s") || meant.equals(typed + "es"));
    }
    if (!typed.isEmpty() && !meant.isEmpty()) {
      features.set(EditFeature.ONE_SLIP, Spellings.distance(typed, meant) == 1);
      features.set(EditFeature.SAME_FIRST_LETTER, typed.charAt(0) == meant.charAt(0));
      features.set(EditFeature.LONGER, Integer.signum(meant.length() - typed.length()));
    }
  }

  private void describePlace(int from, int to, Features<EditFeature> features) {
    features.set(EditFeature.CODE_BEFORE, sentence.tag(from - 1) == PartOfSpeech.CODE);
    features.set(EditFeature.CODE_AFTER, sentence.tag(to) == PartOfSpeech.CODE);
    features.set(EditFeature.NAME_BEFORE, sentence.tag(from - 1) == PartOfSpeech.NNP);
    features.set(EditFeature.NAME_AFTER, sentence.tag(to) == PartOfSpeech.NNP);
    features.set(EditFeature.MARK_BEFORE, sentence.tag(from - 1) == PartOfSpeech.BREAK);
    features.set(EditFeature.MARK_AFTER, sentence.tag(to) == PartOfSpeech.BREAK);
    List<String> nearby = names.subList(Math.max(0, from - 3), Math.min(names.size(), to + 1));
    features.set(
        EditFeature.UNKNOWN_NEARBY,
        nearby.stream().filter(name -> !vocabulary.isKnown(name)).count() / 2.0);
    features.set(EditFeature.FIRST_WORD, from == 1);
    features.set(EditFeature.SECOND_WORD, from == 2);
    features.set(EditFeature.CAPITAL, sentence.word(1).casing != Casing.LOWER);
    features.set(EditFeature.FULL_STOP, sentence.endsWithStop());
    features.set(EditFeature.SENTENCE_LENGTH, Math.log(names.size()));
  }

  private static void compare(Proposal proposal, List<Proposal> all) {
    Features<EditFeature> own = proposal.features();
    for (Proposal other : all) {
      double lead = other.features().get(EditFeature.GAIN) - own.get(EditFeature.GAIN);
      own.raise(EditFeature.BEHIND_IN_SENTENCE, lead);
      if (other.edit().from() == proposal.edit().from()
          && other.edit().to() == proposal.edit().to()) {
        own.raise(EditFeature.BEHIND_IN_PLACE, lead);
      }
      if (other.edit().isCloseTo(proposal.edit())) {
        own.raise(
            EditFeature.BEHIND_NEARBY,
            other.features().get(EditFeature.TOTAL_GAIN) - own.get(EditFeature.TOTAL_GAIN));
      }
    }
  }
}
