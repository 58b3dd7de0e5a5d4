package dev.oiko.lang.fi;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.DictionaryFolder;
import dev.oiko.lang.Language;
import dev.oiko.lang.LanguagePack;
import dev.oiko.lang.fi.grammar.FinnishGrammar;
import dev.oiko.lang.fi.grammar.FinnishRule;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.Morphology;
import dev.oiko.lang.fi.morphology.WordForms;
import dev.oiko.lang.fi.spelling.FinnishSpeller;
import dev.oiko.lang.fi.spelling.MorphemeCosts;
import dev.oiko.lang.fi.spelling.Suggester;
import dev.oiko.lang.fi.spelling.WordAcceptor;
import dev.oiko.spelling.Autocorrect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finnish, from an installed Voikko dictionary and our own models of slips and of word use. */
public final class Finnish implements LanguagePack {
  @Override
  public String name() {
    return "Finnish";
  }

  @Override
  public Optional<Supplier<Language>> loaderOf(
      DictionaryFolder folder, Predicate<String> isEnglish) {
    return folder.isFinnish()
        ? Optional.of(
            () -> load(folder.tag(), folder.morphology().orElseThrow(), folder.fixes(), isEnglish))
        : Optional.empty();
  }

  /** Takes the dictionary's {@code mor.vfst} and {@code autocorr.vfst}. */
  private static Language load(
      String tag, Transducer words, Transducer expressions, Predicate<String> isEnglish) {
    BundledFiles files = BundledFiles.open("fi");
    Morphology morphology = new Morphology(words);
    WordAcceptor verdicts = new WordAcceptor(morphology);
    MorphemeCosts morphs = new MorphemeCosts(FstMap.of(files.bytes("morphs.fst"), "morphs.fst"));
    Suggester suggester =
        new Suggester(
            words, morphology, files.transducer("err.vfst", Transducer.Kind.WEIGHTED), morphs);
    return new Language(
        tag,
        new FinnishSpeller(verdicts, suggester, isEnglish),
        Autocorrect.none(),
        new FinnishGrammar(morphology, verdicts, expressions),
        word ->
            morphology.analyze(Letters.normalize(word)).stream()
                .sorted(
                    Comparator.comparingInt(reading -> morphs.cost(MorphemeCosts.events(reading))))
                .map(WordForms::of)
                .distinct()
                .toList());
  }

  @Override
  public List<Rule> rules() {
    return Stream.of(FinnishRule.values()).map(FinnishRule::rule).toList();
  }
}
