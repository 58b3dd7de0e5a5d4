package dev.oiko.lang.en.context;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.SmallNetwork;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Decides which proposals are mistakes, by a network that was fitted on real ones. Thread-safe. */
public final class Judge {
  /** About one proposal in so many mends a mistake. */
  private static final double USUAL_ODDS = 20;

  private static final int TERSE_TOKENS = 12;

  private static final Set<PartOfSpeech> SUBJECT_STARTS =
      EnumSet.of(
          PartOfSpeech.DT,
          PartOfSpeech.DEM,
          PartOfSpeech.POSS,
          PartOfSpeech.SUBJ,
          PartOfSpeech.PRON,
          PartOfSpeech.SUBJMD,
          PartOfSpeech.SUBJBE,
          PartOfSpeech.SUBJHAVE,
          PartOfSpeech.EX);

  /** How often people made a mistake, and how often its edit was proposed, in the training data. */
  public record Times(int made, int proposed) {
    public static final Times NEVER = new Times(0, 0);

    public void describe(Features<EditFeature> features) {
      features.set(EditFeature.TIMES_MADE, Math.log1p(made));
      features.set(EditFeature.TIMES_PROPOSED, Math.log1p(proposed));
      features.set(
          EditFeature.SHARE_MADE,
          Math.log((made + 0.5) * USUAL_ODDS / (proposed + 0.5 * USUAL_ODDS)));
    }
  }

  private final double bar;
  private final SmallNetwork<EditFeature> network;
  private final Map<String, Times> times = new HashMap<>();

  /** Takes the content of each file by its name. */
  public Judge(Function<String, ByteBuffer> files, Depth depth) {
    bar = depth.bar;
    network =
        new SmallNetwork<>(
            EditFeature.class, depth::weighs, files.apply(depth.weightsFile), depth.weightsFile);
    for (String row : UTF_8.decode(files.apply(depth.countsFile)).toString().split("\n", 0)) {
      String[] fields = row.split("\t", -1);
      if (!row.startsWith("#")) {
        times.put(fields[0], new Times(Integer.parseInt(fields[1]), Integer.parseInt(fields[2])));
      }
    }
  }

  /** The proposals that mend mistakes; of those that stand close, only the likeliest. */
  public List<Proposal> mistakesAmong(List<Proposal> proposals, Sentence sentence) {
    NavigableMap<Double, Proposal> likely = new TreeMap<>();
    for (Proposal proposal : proposals) {
      times.getOrDefault(proposal.key(), Times.NEVER).describe(proposal.features());
      double logOdds = network.logOdds(proposal.features());
      if (logOdds >= bar
          && !isTerseStyle(proposal, sentence)
          && !isOptionalThat(proposal, sentence)) {
        likely.putIfAbsent(logOdds, proposal);
      }
    }
    List<Proposal> kept = new ArrayList<>();
    for (Proposal proposal : likely.descendingMap().values()) {
      if (kept.stream().noneMatch(other -> other.edit().isCloseTo(proposal.edit()))) {
        kept.add(proposal);
      }
    }
    return kept;
  }

  /** English may leave out "that" before a subject, as in `note this is slow`. */
  private static boolean isOptionalThat(Proposal proposal, Sentence sentence) {
    return proposal.typed().isEmpty()
        && proposal.edit().meant().equals("that")
        && SUBJECT_STARTS.contains(sentence.tag(proposal.edit().to()));
  }

  /** Headings, list items and terse comments leave out articles and "is" on purpose. */
  private static boolean isTerseStyle(Proposal proposal, Sentence sentence) {
    boolean mayBeLeftOut =
        proposal.edit().kind() == EditKind.MISSING_ARTICLE
            || proposal.edit().meant().equals("is")
            || proposal.edit().meant().equals("are");
    boolean hasArticle =
        IntStream.range(1, sentence.end()).anyMatch(at -> sentence.tag(at) == PartOfSpeech.DT);
    return mayBeLeftOut
        && proposal.typed().isEmpty()
        && !sentence.inParagraph()
        && (!hasArticle || (!sentence.endsWithStop() && sentence.end() <= TERSE_TOKENS));
  }
}
