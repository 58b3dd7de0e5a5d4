package dev.oiko.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Grammar;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.WeightedSpeller;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A dictionary in Voikko's layout: {@code ROOT/5/mor-NAME}, with an {@code index.txt}.
 *
 * @param index the keys and values of that file
 */
public record DictionaryFolder(Path path, Map<String, String> index) {
  static final String INDEX = "index.txt";
  static final String FORMAT_LINE = "Voikko-Dictionary-Format: 5";
  static final String FORMAT_FOLDER = "5";
  static final String WORDS = "spl.vfst";
  static final String ERRORS = "err.vfst";

  /** Our own key, which Voikko ignores: the highest cost of the edits in a suggestion. */
  static final String MAX_EDIT_COST = "Oiko-Max-Edit-Cost";

  private static final int MAX_STEPS = 200_000;

  /** The dictionaries under a root, by name; or the root itself, if it is a dictionary. */
  public static List<DictionaryFolder> under(Path root) {
    List<Path> folders = new ArrayList<>(List.of(root));
    File[] children = root.resolve(FORMAT_FOLDER).toFile().listFiles();
    if (children != null) {
      Stream.of(children).map(File::toPath).sorted().forEach(folders::add);
    }
    return folders.stream().flatMap(folder -> read(folder).stream()).toList();
  }

  private static Optional<DictionaryFolder> read(Path folder) {
    Path file = folder.resolve(INDEX);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
      Map<String, String> index = new HashMap<>();
      for (String line : lines) {
        int colon = line.indexOf(':');
        if (colon > 0) {
          index.put(line.substring(0, colon), line.substring(colon + 1).strip());
        }
      }
      return index.containsKey("Language") && lines.get(0).equals(FORMAT_LINE)
          ? Optional.of(new DictionaryFolder(folder, Map.copyOf(index)))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The full tag, which may name a variant: {@code fi-x-standard}. */
  public String tag() {
    return requireNonNull(index.get("Language"));
  }

  /** The tag without its variant. */
  public String language() {
    int variant = tag().indexOf("-x-");
    return variant < 0 ? tag() : tag().substring(0, variant);
  }

  /** Whether it has a weighted acceptor and an error model. */
  public boolean hasSpeller() {
    return Files.exists(path.resolve(WORDS)) && Files.exists(path.resolve(ERRORS));
  }

  /** The morphological analyser, weighted or not, if it has one. */
  public Optional<Transducer> morphology() {
    return openIfPresent("mor.vfst");
  }

  /** The language of a folder that has a speller. */
  public Language load() {
    Transducer words = open(WORDS).require(Transducer.Kind.WEIGHTED);
    Transducer errors = open(ERRORS).require(Transducer.Kind.WEIGHTED);
    var model = SuggestionSearch.Model.of(errors, words, IntUnaryOperator.identity());
    var bounds = new SuggestionSearch.Bounds(Integer.MAX_VALUE, maxEditCost(), MAX_STEPS);
    return new Language(
        tag(), new WeightedSpeller(words, model, bounds), new Autocorrect(fixes()), Grammar.NONE);
  }

  /** Whether it has the morphology of voikko-fi, or a variant of it. */
  public boolean isFinnish() {
    return language().equals("fi")
        && index.getOrDefault("Morphology-Backend", "finnishVfst").equals("finnishVfst")
        && Files.exists(path.resolve("mor.vfst"));
  }

  /** Its {@code autocorr.vfst}, or an empty one. */
  public Transducer fixes() {
    return openIfPresent("autocorr.vfst").orElseGet(Autocorrect::noFixes);
  }

  private int maxEditCost() {
    String value = index.getOrDefault(MAX_EDIT_COST, String.valueOf(Integer.MAX_VALUE));
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new FstFormatException(
          path.resolve(INDEX).toString(),
          FstFormatException.Problem.DAMAGED,
          "a whole number for " + MAX_EDIT_COST,
          "'" + value + "'");
    }
  }

  private Optional<Transducer> openIfPresent(String file) {
    return Files.exists(path.resolve(file)) ? Optional.of(open(file)) : Optional.empty();
  }

  private Transducer open(String file) {
    try {
      return Transducer.open(path.resolve(file)).verify();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
