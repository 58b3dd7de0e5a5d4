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
import dev.oiko.lang.en.context.ContextReader;
import dev.oiko.lang.en.context.EditFeature;
import dev.oiko.lang.en.context.Judge;
import dev.oiko.lang.en.context.Proposal;
import dev.oiko.lang.en.context.Proposer;
import dev.oiko.lang.en.context.deep.DeepModel;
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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the judge of the context model's proposals on real mistakes, and counts how often people
 * make each. It prints the judge's figures, cross-validated by project.
 */
public final class FitJudge {
  private static final int FOLDS = 4;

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
  private final WordTable table;
  private final ContextReader reader;
  private final List<Example> examples = new ArrayList<>();
  private long mistakes;

  private FitJudge(WordTable table, ContextReader reader) {
    this.table = table;
    this.reader = reader;
  }

  /**
   * Takes the language's folder, and the folder with a file of mended paragraphs for each project.
   * With the folder of a deep model after those, it fits the judge for that.
   */
  public static void main(String[] args) throws IOException {
    BundledFiles files = BundledFiles.open("en");
    WordTable table = new WordTable(files::bytes);
    DeepModel deep = args.length > 2 ? DeepModel.open(Path.of(args[2]), files::bytes, table) : null;
    FitJudge fit =
        new FitJudge(
            table,
            new ContextReader(
                new Proposer(files::bytes, table, new NGrams(files::bytes, table)), deep));
    List<Path> projects =
        deep == null
            ? MendedProjects.all(Path.of(args[1]))
            : MendedProjects.forJudging(Path.of(args[1]));
    for (int project = 0; project < projects.size(); project++) {
      fit.addProject(FixedParagraph.read(projects.get(project)), project);
    }
    for (Map.Entry<String, String> file : fit.fit(fit.examples).entrySet()) {
      Files.writeString(Path.of(args[0], file.getKey()), file.getValue());
    }
    fit.printFigures();
  }

  private void addProject(List<FixedParagraph> paragraphs, int project) {
    List<FixedParagraph> shuffled = new ArrayList<>(paragraphs);
    Collections.shuffle(shuffled, new Random(1));
    List<FixedParagraph> chosen =
        IntStream.range(0, shuffled.size())
            .filter(
                index -> index % NON_WORD_STRIDE == 0 || realWordMistakes(shuffled.get(index)) > 0)
            .limit(MAX_PARAGRAPHS)
            .mapToObj(shuffled::get)
            .toList();
    mistakes += chosen.stream().mapToLong(FitJudge::realWordMistakes).sum();
    examples.addAll(
        chosen.parallelStream().flatMap(paragraph -> beforeAndAfter(paragraph, project)).toList());
  }

  /** The sentences that were not mended are read only once. */
  private Stream<Example> beforeAndAfter(FixedParagraph paragraph, int project) {
    Map<String, List<Proposal>> known = new HashMap<>();
    Function<Sentence, List<Proposal>> proposals =
        sentence ->
            known.computeIfAbsent(
                sentence.written(1, sentence.end()),
                text -> ContextReader.canRead(sentence) ? reader.propose(sentence) : List.of());
    return Stream.of(paragraph, paragraph.mended())
        .flatMap(version -> examplesOf(version, project, proposals).stream());
  }

  private static long realWordMistakes(FixedParagraph paragraph) {
    return paragraph.edits().stream().filter(edit -> edit.kind() != MistakeKind.NON_WORD).count();
  }

  private List<Example> examplesOf(
      FixedParagraph paragraph, int project, Function<Sentence, List<Proposal>> proposer) {
    List<Example> found = new ArrayList<>();
    Chunks<?, Object> chunks = new Chunks<>(markdown);
    chunks.update(paragraph.text(), Unchanged.NOTHING);
    for (var chunk : chunks) {
      for (Prose prose : chunk.read().blocks()) {
        for (Sentence sentence :
            SentenceSplitter.of(Tokenizer.tokenize(prose.text()), prose.isParagraph(), table)) {
          List<Proposal> proposals = proposer.apply(sentence);
          List<Proposal> mending =
              proposals.stream()
                  .filter(
                      proposal ->
                          mends(
                              ContextCheck.mistake(proposal.edit(), sentence),
                              prose,
                              chunk.start(),
                              paragraph))
                  .toList();
          found.add(
              new Example(sentence, proposals, mending, project, paragraph.edits().isEmpty()));
        }
      }
    }
    return found;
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
  private Map<String, String> fit(List<Example> examples) {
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
        reader.depth().weightsFile,
        NetworkTrainer.fit(EditFeature.class, reader.depth()::weighs, plan(), cases),
        reader.depth().countsFile,
        "# Written by FitJudge. An edit, how often it mended a real mistake, and how often it was proposed.\n"
            + counts);
  }

  /** The deep model leaves the judge less to learn, and fewer projects to learn it from. */
  private NetworkTrainer.Plan plan() {
    return reader.deep() == null
        ? new NetworkTrainer.Plan(64, 30_000, 0.03)
        : new NetworkTrainer.Plan(24, 6_000, 0.15);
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
      Judge judge =
          new Judge(name -> UTF_8.encode(requireNonNull(fitted.get(name))), reader.depth());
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
