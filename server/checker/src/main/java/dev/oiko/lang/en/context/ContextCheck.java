package dev.oiko.lang.en.context;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.patterns.RuleBook;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds missing, extra and wrong words by their context. It is thread-safe. */
public final class ContextCheck implements SlowCheck {
  private static final int REMEMBERED_SENTENCES = 20_000;

  /** The model is loaded only when a run first needs it. */
  private static final class Model {
    final Proposer proposer;
    final Judge judge;

    /** What was found in each sentence, so that an edit costs only the sentence that it is in. */
    final Cache<String, List<Proposal>> found =
        CacheBuilder.newBuilder().maximumSize(REMEMBERED_SENTENCES).build();

    Model(Function<String, ByteBuffer> files, WordTable table, WordFit trigrams) {
      proposer = new Proposer(files, table, trigrams);
      judge = new Judge(files);
    }
  }

  private final Set<String> ruleIds =
      Stream.of(EditKind.values()).map(EditKind::rule).collect(Collectors.toSet());
  private final WordTable table;
  private final Supplier<Model> model;

  /**
   * @param files gives the content of each file by its name
   * @param deepModel the folder of the deep model, if that is to read too
   */
  public ContextCheck(Function<String, ByteBuffer> files, WordTable table, WordFit trigrams, Optional<Path> deepModel) {
    this.table = table;
    this.model = Suppliers.memoize(() -> new Model(files, table, trigrams));
  }

  @Override
  public Set<String> ruleIds() {
    return ruleIds;
  }

  @Override
  public List<Integer> sentenceEnds(Tokens block) {
    return SentenceSplitter.ends(block);
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens) {
    List<Mistake> mistakes = new ArrayList<>();
    for (Sentence sentence : SentenceSplitter.of(tokens, prose.isParagraph(), table)) {
      for (Proposal proposal : mistakesIn(sentence)) {
        // In `the signal *signal*`, one of the two is a name.
        if (proposal.kind() != EditKind.REPEAT
            || prose.isPlainSpace(sentence.endOffset(proposal.from()))) {
          mistakes.add(mistake(proposal, sentence));
        }
      }
    }
    return mistakes;
  }

  private List<Proposal> mistakesIn(Sentence sentence) {
    if (!isEnglish(sentence)) {
      return List.of();
    }
    Model loaded = model.get();
    String key = (sentence.inParagraph() ? "P" : "F") + sentence.written(1, sentence.end());
    List<Proposal> found = loaded.found.getIfPresent(key);
    if (found == null) {
      found = List.copyOf(loaded.judge.mistakesAmong(loaded.proposer.propose(sentence), sentence));
      loaded.found.put(key, found);
    }
    return found;
  }

  /** A block that counts as English may still quote a sentence of another language. */
  private static boolean isEnglish(Sentence sentence) {
    double foreignOdds = 0;
    for (int at = 1; at < sentence.end(); at++) {
      foreignOdds +=
          sentence.isWord(at) ? WordOrigins.bundled().foreignOdds(sentence.word(at).text) : 0;
    }
    return foreignOdds < -WordOrigins.MAX_ODDS;
  }

  /** A finding needs a range, so that for a missing or an extra word takes in a neighbour. */
  public static Mistake mistake(Proposal proposal, Sentence sentence) {
    Rule rule = RuleBook.ENGLISH.rule(proposal.kind().rule());
    int from = proposal.from();
    int to = proposal.to();
    String meant = proposal.meant();
    if (from < to && !meant.isEmpty()) {
      String message =
          "“" + meant + "” fits here far better than “" + sentence.written(from, to) + "”.";
      return sentence.mistake(rule, from, to, message, List.of(meant));
    }
    boolean hangsOnNext = sentence.isWord(to);
    int neighbour = hangsOnNext ? to : from - 1;
    String kept = sentence.written(neighbour, neighbour + 1);
    String where = (hangsOnNext ? " before “" : " after “") + kept + "”.";
    int start = sentence.startOffset(Math.min(from, neighbour));
    int end = sentence.endOffset(Math.max(to - 1, neighbour));
    if (meant.isEmpty()) {
      String extra = sentence.written(from, to);
      return proposal.kind() == EditKind.REPEAT
          ? new Mistake(rule, start, end, "“" + extra + "” is repeated.", extra)
          : new Mistake(rule, start, end, "“" + extra + "” seems to be left over" + where, kept);
    }
    return new Mistake(
        rule,
        start,
        end,
        "“" + meant + "” seems to be missing" + where,
        hangsOnNext ? meant + " " + kept : kept + " " + meant);
  }
}
