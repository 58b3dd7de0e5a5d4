package dev.oiko.lang;

import dev.oiko.grammar.Rule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A language with code of its own: how it is loaded, and the rules that it can report. */
public interface LanguagePack {
  /** Its name in English. */
  String name();

  List<Rule> rules();

  /** The tags whose dictionaries are in the jar, each with the way to load it. */
  default Map<String, Supplier<Language>> bundled() {
    return Map.of();
  }

  /**
   * The way to load an installed dictionary, if it is one of this language's.
   *
   * @param isEnglish tells the English words that any language borrows
   */
  default Optional<Supplier<Language>> loaderOf(
      DictionaryFolder folder, Predicate<String> isEnglish) {
    return Optional.empty();
  }
}
