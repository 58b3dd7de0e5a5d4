package dev.oiko.lang.en;

import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.Language;
import dev.oiko.lang.LanguagePack;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.grammar.EnglishGrammar;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.spelling.Autocorrect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** English, from the dictionary in the jar. */
public final class English implements LanguagePack {
  @Override
  public String name() {
    return "English";
  }

  @Override
  public List<Rule> rules() {
    return EnglishGrammar.rules();
  }

  /** With {@code en}, American and British spellings both pass. */
  @Override
  public Map<String, Supplier<Language>> bundled() {
    Map<String, Supplier<Language>> loaders = new LinkedHashMap<>();
    for (String tag : List.of("en", "en-US", "en-GB")) {
      loaders.put(tag, () -> load(tag));
    }
    return loaders;
  }

  private static Language load(String tag) {
    BundledFiles files = BundledFiles.open("en");
    WordTable words = new WordTable(files::bytes);
    NGrams ngrams = new NGrams(files::bytes, words);
    return new Language(
        tag,
        new EnglishSpeller(EnglishData.of(files::bytes), ngrams, tag),
        new Autocorrect(files.transducer("autocorr.vfst", Transducer.Kind.UNWEIGHTED)),
        new EnglishGrammar(files::bytes, words, ngrams));
  }
}
