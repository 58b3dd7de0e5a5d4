package dev.oiko.lang.en;

import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.Language;
import dev.oiko.spelling.Autocorrect;
import java.util.List;
import java.util.stream.Stream;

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
        (prose, tokens) ->
            Stream.concat(
                    RepeatedWord.find(tokens).stream(), IndefiniteArticle.find(tokens).stream())
                .toList());
  }

  public static List<Rule> rules() {
    return List.of(RepeatedWord.RULE, IndefiniteArticle.RULE);
  }
}
