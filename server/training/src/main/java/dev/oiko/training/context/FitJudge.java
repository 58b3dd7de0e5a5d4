package dev.oiko.training.context;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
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
import dev.oiko.training.mine.MistakeKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the judge of the context model's proposals on real mistakes, and counts how often people
 * make each. It prints the judge's figures, cross-validated by project.
 */
public final class FitJudge {
  private static final int FOLDS = 4;
  private static final NetworkTrainer.Plan PLAN = new NetworkTrainer.Plan(40, 16_000, 0.06);

  /** No project's habits may outweigh the others'. */
  private static final int MAX_PARAGRAPHS = 700;

  /**
   * The speller finds non-words, so only one in so many of the paragraphs with nothing else is
   * read.
   */
  private static final int NON_WORD_STRIDE = 6;

  /** A count is kept if it is this high. Lower ones would be a list of single mistakes. */
  private static final int MIN_MADE = 2;

  private static final int MIN_PROPOSED = 10;

  /** A sentence with its proposals, and those of them that mend a mistake. */
  private record Example(
      Sentence sentence,
      List<Proposal> proposals,
      List<Proposal> mending,
      int project,
      boolean isMended) {}

  private final Format<?> markdown =
      new Formats(SourceCode.Options.DEFAULT).named("markdown").orElseThrow();
  private final BundledFiles files = BundledFiles.open("en");
  private final WordTable table = new WordTable(files::bytes);
  private final Proposer proposer =
      new Proposer(files::bytes, table, new NGrams(files::bytes, table));
  private final List<Example> examples = new ArrayList<>();
  private long mistakes;

  private FitJudge() {}

  /**
   * Takes the language's folder, and the folder with a file of mended paragraphs for each project.
   */
  public static void main(String[] args) throws IOException {
    FitJudge fit = new FitJudge();
    try (Stream<Path> files = Files.list(Path.of(args[1]))) {
      List<Path> projects = files.sorted().toList();
      for (int project = 0; project < projects.size(); project++) {
        fit.addProject(FixedParagraph.read(projects.get(project)), project);
      }
    }
    for (Map.Entry<String, String> file : fit(fit.examples).entrySet()) {
      Files.writeString(Path.of(args[0], file.getKey()), file.getValue());
    }
    fit.printFigures();
  }

  private void addProject(List<FixedParagraph> paragraphs, int project) {
    List<FixedParagraph> shuffled = new ArrayList<>(paragraphs);
    Collections.shuffle(shuffled, new Random(1));
    IntStream.range(0, shuffled.size())
        .filter(index -> index % NON_WORD_STRIDE == 0 || realWordMistakes(shuffled.get(index)) > 0)
        .limit(MAX_PARAGRAPHS)
        .mapToObj(shuffled::get)
        .forEach(
            paragraph -> {
              mistakes += realWordMistakes(paragraph);
              add(paragraph, project);
              add(paragraph.mended(), project);
            });
  }

  private static long realWordMistakes(FixedParagraph paragraph) {
    return paragraph.edits().stream().filter(edit -> edit.kind() != MistakeKind.NON_WORD).count();
  }

  private void add(FixedParagraph paragraph, int project) {
    Chunks<?, Object> chunks = new Chunks<>(markdown);
    chunks.update(paragraph.text(), Unchanged.NOTHING);
    for (var chunk : chunks) {
      for (Prose prose : chunk.read().blocks()) {
        for (Sentence sentence :
            SentenceSplitter.of(Tokenizer.tokenize(prose.text()), prose.isParagraph(), table)) {
          List<Proposal> proposals = proposer.propose(sentence);
          List<Proposal> mending =
              proposals.stream()
                  .filter(
                      proposal ->
                          mends(
                              ContextCheck.mistake(proposal, sentence),
                              prose,
                              chunk.start(),
                              paragraph))
                  .toList();
          examples.add(
              new Example(sentence, proposals, mending, project, paragraph.edits().isEmpty()));
        }
      }
    }
  }

  private static boolean mends(Mistake mistake, Prose prose, int offset, FixedParagraph paragraph) {
    Excerpt excerpt = prose.excerpt(mistake.start(), mistake.end());
    return mistake.fixes().stream()
        .anyMatch(
            fix ->
                paragraph.isMendedBy(
                    offset + excerpt.sourceStart(),
                    offset + excerpt.sourceEnd(),
                    excerpt.sourceFor(fix)));
  }

  /**
   * The text of the judge's files, by name. An example is told the counts of the other projects
   * only, as a new project would be.
   */
  private static Map<String, String> fit(List<Example> examples) {
    Multiset<String> made = HashMultiset.create();
    Multiset<String> proposed = HashMultiset.create();
    for (Example example : examples) {
      for (String prefix : List.of("", String.valueOf(example.project))) {
        example.proposals.forEach(proposal -> proposed.add(prefix + proposal.key()));
        example.mending.forEach(proposal -> made.add(prefix + proposal.key()));
      }
    }
    List<NetworkTrainer.Case> cases = new ArrayList<>();
    for (Example example : examples) {
      for (Proposal proposal : example.proposals) {
        String key = proposal.key();
        kept(
                made.count(key) - made.count(example.project + key),
                proposed.count(key) - proposed.count(example.project + key))
            .describe(proposal.features());
        cases.add(
            new NetworkTrainer.Case(
                proposal.features().toArray(), example.mending.contains(proposal), 1));
      }
    }
    String counts =
        examples.stream()
            .flatMap(example -> example.proposals.stream())
            .map(Proposal::key)
            .distinct()
            .filter(key -> !kept(made.count(key), proposed.count(key)).equals(Judge.Times.NEVER))
            .map(key -> key + "\t" + made.count(key) + "\t" + proposed.count(key) + "\n")
            .sorted()
            .collect(Collectors.joining());
    return Map.of(
        "judge-weights.tsv",
        NetworkTrainer.fit(EditFeature.class, feature -> true, PLAN, cases),
        "edit-counts.tsv",
        "# Written by FitJudge. An edit, how often it mended a real mistake, and how often it was proposed.\n"
            + counts);
  }

  private static Judge.Times kept(int made, int proposed) {
    return made >= MIN_MADE || proposed >= MIN_PROPOSED
        ? new Judge.Times(made, proposed)
        : Judge.Times.NEVER;
  }

  private void printFigures() {
    long mended = 0;
    long others = 0;
    long tokens = 0;
    for (int fold : IntStream.range(0, FOLDS).toArray()) {
      Map<Boolean, List<Example>> byUnseen =
          examples.stream()
              .collect(Collectors.partitioningBy(example -> example.project % FOLDS == fold));
      Map<String, String> fitted = fit(requireNonNull(byUnseen.get(false)));
      Judge judge = new Judge(name -> UTF_8.encode(requireNonNull(fitted.get(name))));
      for (Example example : requireNonNull(byUnseen.get(true))) {
        List<Proposal> reported = judge.mistakesAmong(example.proposals, example.sentence);
        mended += reported.stream().filter(example.mending::contains).count();
        others += example.isMended ? reported.size() : 0;
        tokens += example.isMended ? example.sentence.end() - 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "The judge, cross-validated by project: it mends %.1f%% of %d mistakes that are made of real words,%n"
            + "and has %.2f findings in 1,000 tokens of the mended paragraphs.%n",
        100.0 * mended / mistakes,
        mistakes,
        1000.0 * others / tokens);
  }
}
