package dev.oiko.training.context;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.dictionaries.Table;
import dev.oiko.grammar.Mistake;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.ContextCheck;
import dev.oiko.lang.en.context.EditFeature;
import dev.oiko.lang.en.context.Judge;
import dev.oiko.lang.en.context.Proposal;
import dev.oiko.lang.en.context.Proposer;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.training.fit.NetworkTrainer;
import dev.oiko.training.mine.FixedParagraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits the judge of the context model's proposals on real mistakes, and counts how often people
 * make each. For cross-validation it also writes both files for each fold, without that fold's
 * projects.
 */
public final class FitJudge {
  private static final int FOLDS = 4;
  private static final NetworkTrainer.Plan PLAN = new NetworkTrainer.Plan(40, 16_000, 0.06);

  /** A count is kept if it is this high. Lower ones would be a list of single mistakes. */
  private static final int MIN_MADE = 2;

  private static final int MIN_PROPOSED = 10;

  private record Example(Proposal proposal, boolean mends, int project) {}

  private final Format<?> markdown =
      new Formats(SourceCode.Options.DEFAULT).named("markdown").orElseThrow();
  private final BundledFiles files = BundledFiles.open("en");
  private final WordTable table = new WordTable(files::bytes);
  private final Proposer proposer =
      new Proposer(files::bytes, table, new NGrams(files::bytes, table));
  private final List<Example> examples = new ArrayList<>();

  private FitJudge() {}

  /**
   * Takes the language's folder, a folder for the folds, and a file of paragraphs for each project.
   */
  public static void main(String[] args) throws IOException {
    FitJudge fit = new FitJudge();
    List<String> projects = List.of(args).subList(2, args.length);
    for (int project = 0; project < projects.size(); project++) {
      for (FixedParagraph paragraph : FixedParagraph.read(Path.of(projects.get(project)))) {
        fit.add(paragraph, project);
        fit.add(paragraph.mended(), project);
      }
    }
    System.out.printf(
        "%d proposals, of which %d mend a mistake%n",
        fit.examples.size(), fit.examples.stream().filter(Example::mends).count());
    write(fit.examples, Path.of(args[0]));
    for (int fold : IntStream.range(0, FOLDS).toArray()) {
      Path folder = Files.createDirectories(Path.of(args[1], "fold-" + fold));
      write(
          fit.examples.stream().filter(example -> example.project % FOLDS != fold).toList(),
          folder);
      Files.write(
          folder.resolve("projects.txt"),
          IntStream.range(0, projects.size())
              .filter(project -> project % FOLDS == fold)
              .mapToObj(projects::get)
              .toList());
    }
  }

  private void add(FixedParagraph paragraph, int project) {
    Chunks<?, Object> chunks = new Chunks<>(markdown);
    chunks.update(paragraph.text(), Unchanged.NOTHING);
    for (var chunk : chunks) {
      for (Prose prose : chunk.read().blocks()) {
        for (Sentence sentence :
            SentenceSplitter.of(Tokenizer.tokenize(prose.text()), prose.isParagraph(), table)) {
          for (Proposal proposal : proposer.propose(sentence)) {
            Mistake mistake = ContextCheck.mistake(proposal, sentence);
            Excerpt excerpt = prose.excerpt(mistake.start(), mistake.end());
            boolean mends =
                mistake.fixes().stream()
                    .anyMatch(
                        fix ->
                            paragraph.isMendedBy(
                                chunk.start() + excerpt.sourceStart(),
                                chunk.start() + excerpt.sourceEnd(),
                                excerpt.sourceFor(fix)));
            examples.add(new Example(proposal, mends, project));
          }
        }
      }
    }
  }

  /** An example is told the counts of the other projects only, as a new project would be. */
  private static void write(List<Example> examples, Path folder) throws IOException {
    Multiset<String> made = HashMultiset.create();
    Multiset<String> proposed = HashMultiset.create();
    for (Example example : examples) {
      for (String key : List.of(example.proposal.key(), example.project + example.proposal.key())) {
        made.add(key, example.mends ? 1 : 0);
        proposed.add(key);
      }
    }
    List<NetworkTrainer.Case> cases = new ArrayList<>();
    for (Example example : examples) {
      String key = example.proposal.key();
      kept(
              made.count(key) - made.count(example.project + key),
              proposed.count(key) - proposed.count(example.project + key))
          .describe(example.proposal.features());
      cases.add(new NetworkTrainer.Case(example.proposal.features().toArray(), example.mends, 1));
    }
    Files.writeString(
        folder.resolve("judge-weights.tsv"),
        NetworkTrainer.fit(EditFeature.class, feature -> true, PLAN, cases));
    Table.write(
        folder.resolve("edit-counts.tsv"),
        "# Written by FitJudge. An edit, how often it mended a real mistake, and how often it was proposed.\n",
        examples.stream()
            .map(example -> example.proposal.key())
            .distinct()
            .filter(key -> !kept(made.count(key), proposed.count(key)).equals(Judge.Times.NEVER))
            .map(key -> key + "\t" + made.count(key) + "\t" + proposed.count(key)));
  }

  private static Judge.Times kept(int made, int proposed) {
    return made >= MIN_MADE || proposed >= MIN_PROPOSED
        ? new Judge.Times(made, proposed)
        : Judge.Times.NEVER;
  }
}
