package dev.oiko.lang.en;

import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.Language;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.grammar.EnglishGrammar;
import dev.oiko.spelling.Autocorrect;
import java.util.List;

/** English, from the dictionary in the jar. */
public final class English {
  private English() {}

  /** Takes {@code en-US}, {@code en-GB}, or {@code en} for both. */
  public static Language load(String tag) {
    BundledFiles files = BundledFiles.open("en");
    return new Language(
        tag,
        new EnglishSpeller(EnglishData.of(files::bytes), tag),
        new Autocorrect(files.transducer("autocorr.vfst", Transducer.Kind.UNWEIGHTED)),
        new EnglishGrammar(files::bytes));
  }

  public static List<Rule> rules() {
    return EnglishGrammar.rules();
  }
}
