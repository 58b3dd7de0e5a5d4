package dev.oiko.lang.en;

import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.Language;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.WeightedSpeller;

/** English, from the dictionary in the jar. */
public final class English {
  private static final SuggestionSearch.Bounds BOUNDS =
      new SuggestionSearch.Bounds(3400, 1900, 30_000, 1200);

  private English() {}

  /** Takes {@code en-US}, {@code en-GB}, or {@code en} for both. */
  public static Language load(String tag) {
    BundledFiles files = BundledFiles.open("en");
    Transducer words = files.transducer("spl.vfst", Transducer.Kind.WEIGHTED);
    Transducer errors = files.transducer("err.vfst", Transducer.Kind.WEIGHTED);
    var model = SuggestionSearch.Model.ofNonNegative(errors, words, Character::toLowerCase);
    String foreign = tag.equals("en-US") ? "[GB]" : "[US]";
    return new Language(
        tag,
        new WeightedSpeller(words, model, BOUNDS, entry -> tag.equals("en") || !entry.has(foreign)),
        new Autocorrect(files.transducer("autocorr.vfst", Transducer.Kind.UNWEIGHTED)));
  }
}
