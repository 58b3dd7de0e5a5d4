package dev.oiko.lang.en.context;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.lang.en.context.deep.DeepModel;
import dev.oiko.lang.en.context.edits.Edit;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.patterns.RuleBook;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds missing, extra and wrong words by their context. It is thread-safe. */
public final class ContextCheck implements SlowCheck {
  private static final int REMEMBERED_SENTENCES = 20_000;

  /** The model is loaded only when a run first needs it. */
  private static final class Model {
    final ContextReader reader;
    final Judge judge;

    /** What was found in each sentence, so that an edit costs only the sentence that it is in. */
    final Cache<String, List<Proposal>> found =
        CacheBuilder.newBuilder().maximumSize(REMEMBERED_SENTENCES).build();

    /** Why the deep model could not be opened, until somebody has been told. */
    final AtomicReference<@Nullable IOException> untold = new AtomicReference<>();

    Model(
        Function<String, ByteBuffer> files,
        WordTable table,
        WordFit trigrams,
        Optional<Path> deepModel) {
      DeepModel deep = null;
      try {
        deep = deepModel.isEmpty() ? null : DeepModel.open(deepModel.get(), files, table);
      } catch (IOException e) {
        untold.set(e);
      }
      reader = new ContextReader(new Proposer(files, table, trigrams), deep);
      judge = new Judge(files, reader.depth());
    }
  }

  private final Set<String> ruleIds =
      Stream.of(EditKind.values()).map(EditKind::rule).collect(Collectors.toSet());
  private final WordTable table;
  private final Supplier<Model> model;

  /**
   * @param files gives the content of each file by its name
   * @param deepModel the folder of the deep model, if that is to read too. If it cannot be opened,
   *     the first check throws an {@link UncheckedIOException}, and the built-in model reads on
   *     alone.
   */
  public ContextCheck(
      Function<String, ByteBuffer> files,
      WordTable table,
      WordFit trigrams,
      Optional<Path> deepModel) {
    this.table = table;
    this.model = Suppliers.memoize(() -> new Model(files, table, trigrams, deepModel));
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
        if (proposal.edit().kind() != EditKind.REPEAT
            || prose.isPlainSpace(sentence.endOffset(proposal.edit().from()))) {
          mistakes.add(mistake(proposal.edit(), sentence));
        }
      }
    }
    return mistakes;
  }

  private List<Proposal> mistakesIn(Sentence sentence) {
    if (!ContextReader.canRead(sentence)) {
      return List.of();
    }
    Model loaded = model.get();
    IOException problem = loaded.untold.getAndSet(null);
    if (problem != null) {
      throw new UncheckedIOException(problem);
    }
    String key = (sentence.inParagraph() ? "P" : "F") + sentence.written(1, sentence.end());
    List<Proposal> found = loaded.found.getIfPresent(key);
    if (found == null) {
      found = List.copyOf(loaded.judge.mistakesAmong(loaded.reader.propose(sentence), sentence));
      loaded.found.put(key, found);
    }
    return found;
  }

  /** A finding needs a range, so that for a missing or an extra word takes in a neighbour. */
  public static Mistake mistake(Edit edit, Sentence sentence) {
    Rule rule = RuleBook.ENGLISH.rule(edit.kind().rule());
    int from = edit.from();
    int to = edit.to();
    String meant = edit.meant();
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
      return edit.kind() == EditKind.REPEAT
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
