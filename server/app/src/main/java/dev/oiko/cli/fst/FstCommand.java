package dev.oiko.cli.fst;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.cli.terminal.InputFile;
import dev.oiko.cli.terminal.LineFilter;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.map.FstMapBuilder;
import dev.oiko.fst.map.MapFormat;
import dev.oiko.fst.vfst.AttCompiler;
import dev.oiko.workspace.AtomicFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fst", description = "Builds, queries and shows VFST transducers and FST maps.")
public final class FstCommand {
  enum WeightKind {
    LOG,
    PROB
  }

  enum Endian {
    LE,
    BE
  }

  private final Terminal terminal;

  @Spec private CommandSpec spec = CommandSpec.create();

  public FstCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Compiles ATT text to a VFST transducer.")
  void compile(
      @Option(
              names = "--weights",
              paramLabel = "log|prob",
              description = "What the weights mean; without it, the result is unweighted.")
          @Nullable WeightKind weights,
      @Option(
              names = "--endian",
              paramLabel = "le|be",
              defaultValue = "le",
              description = "The byte order (default: le).")
          Endian endian,
      @Option(names = "-o", paramLabel = "OUT", required = true, description = "The file to write.")
          Path output,
      @Parameters(paramLabel = "ATT", arity = "0..1") @Nullable Path file)
      throws IOException {
    InputFile input = InputFile.of(file, terminal);
    AtomicFiles.write(
        output,
        AttCompiler.compile(
            new StringReader(input.text()),
            input.name(),
            weights == null
                ? AttCompiler.Weights.NONE
                : AttCompiler.Weights.valueOf(weights.name()),
            endian == Endian.BE ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
  }

  @Command(description = "Builds a map from lines of key, tab and value, in any order.")
  void build(
      @Option(
              names = "--format",
              paramLabel = "compact|fst1",
              defaultValue = "compact",
              description = "The file format (default: compact).")
          MapFormat format,
      @Option(names = "-o", paramLabel = "OUT", required = true, description = "The file to write.")
          Path output,
      @Parameters(paramLabel = "TSV", arity = "0..1") @Nullable Path file)
      throws IOException {
    SortedMap<byte[], Long> entries = new TreeMap<>(Arrays::compareUnsigned);
    InputFile.of(file, terminal)
        .forEachLine(
            line -> {
              int tab = line.lastIndexOf('\t');
              if (tab < 0) {
                throw new IllegalArgumentException(
                    "expected a key, a tab and a value, found no tab");
              }
              String key = line.substring(0, tab);
              if (entries.put(key.getBytes(UTF_8), InputFile.number(line.substring(tab + 1)))
                  != null) {
                throw new IllegalArgumentException("the key '" + key + "' is repeated");
              }
            });
    FstMapBuilder builder = new FstMapBuilder(format);
    entries.forEach(builder::add);
    AtomicFiles.write(output, builder.toBytes());
  }

  @Command(
      description = "Looks up each line of standard input. Prints word, output and any weight.")
  void lookup(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(names = "--prefix", description = "Find the entries that the line starts with.")
          boolean prefix)
      throws IOException {
    LineFilter.run(terminal, open(file).lookup(prefix));
  }

  @Command(
      description =
          "Finds the entries near each line of standard input. Prints word, match and distance.")
  void search(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = "--distance",
              paramLabel = "N",
              required = true,
              description = "The most edits.")
          int distance,
      @Option(
              names = "--algorithm",
              paramLabel = "A",
              defaultValue = "standard",
              description = "standard (the default), transposition or merge-split.")
          String algorithm,
      @Option(names = "--prefix", description = "Find the entries that start with something near.")
          boolean prefix)
      throws IOException {
    FuzzySearch words = fuzzySearch(algorithm, distance);
    FuzzySearch search = prefix ? words.byPrefix() : words;
    Lexicon lexicon = open(file).lexicon();
    LineFilter.run(
        terminal,
        query ->
            search
                .byDistance(lexicon, query)
                .map(match -> query + "\t" + match.word() + "\t" + match.distance() + "\n")
                .collect(Collectors.joining()));
  }

  @Command(description = "Prints a transducer as ATT text, or a map's keys and values in order.")
  void dump(
      @Parameters(paramLabel = "FILE", arity = "0..1") @Nullable Path file,
      @Option(names = "--dot", description = "Print a Graphviz picture instead.") boolean dot)
      throws IOException {
    open(file).dump(terminal.out(), dot);
  }

  @Command(description = "Prints an automaton's kind and size.")
  void info(@Parameters(paramLabel = "FILE", arity = "0..1") @Nullable Path file)
      throws IOException {
    InputFile input = InputFile.of(file, terminal);
    List<Map.Entry<String, Object>> facts = new ArrayList<>(AutomatonFile.of(input).facts());
    facts.add(1, Map.entry("size", input.content().remaining() + " bytes"));
    for (Map.Entry<String, Object> fact : facts) {
      terminal.out().write(fact.getKey() + ": " + fact.getValue() + "\n");
    }
  }

  private AutomatonFile open(@Nullable Path file) throws IOException {
    return AutomatonFile.of(InputFile.of(file, terminal));
  }

  private FuzzySearch fuzzySearch(String name, int distance) {
    try {
      Algorithm algorithm =
          switch (name) {
            case "standard" -> Algorithm.STANDARD;
            case "transposition" -> Algorithm.TRANSPOSITION;
            case "merge-split" -> Algorithm.MERGE_SPLIT;
            default ->
                throw new IllegalArgumentException(
                    "expected standard, transposition or merge-split, found '" + name + "'");
          };
      return FuzzySearch.of(algorithm, distance);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.subcommands().get("search"), e.getMessage(), e);
    }
  }
}
