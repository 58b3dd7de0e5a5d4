package dev.oiko.check;

import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.DictionaryFolder;
import dev.oiko.lang.Language;
import dev.oiko.lang.en.English;
import dev.oiko.spelling.Memo;
import dev.oiko.text.Casing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The languages that can be asked for. Each is loaded once, when it is first used. */
public final class Languages {
  /** The tag that leaves the choice to the checker. */
  public static final String AUTO = "auto";

  private static final List<String> ENGLISH = List.of("en", "en-US", "en-GB");

  /** Which variant a tag without one means, in Voikko's order of preference. */
  private static final List<String> VARIANTS = List.of("", "-x-default", "-x-standard");

  private static final int MAX_TAG_LENGTH = 35;

  private final List<Path> roots;
  private final Memo<Optional<Language>> named = new Memo<>(100, this::search);
  private final Map<String, Language> loaded = new ConcurrentHashMap<>();

  /** English, and the dictionaries under the roots. Of two with one tag, the first wins. */
  public Languages(List<Path> roots) {
    this.roots = List.copyOf(roots);
  }

  /**
   * The language of a tag, in which case does not matter and {@code _} may stand for {@code -}.
   *
   * @throws UnknownLanguageException if there is none
   */
  public Language get(String tag) {
    String wanted = tag.equalsIgnoreCase(AUTO) ? "en" : tag.replace('_', '-');
    for (String english : ENGLISH) {
      if (english.equalsIgnoreCase(wanted)) {
        return loaded.computeIfAbsent(english, English::load);
      }
    }
    return loaded.computeIfAbsent(
        Casing.lower(wanted), key -> choose(tag, DictionaryFolder::hasSpeller, ENGLISH).load());
  }

  /** The language of a tag that a document names, or else of the tag without its region. */
  Optional<Language> nearest(String tag) {
    return named.get(tag);
  }

  private Optional<Language> search(String tag) {
    try {
      return Optional.of(get(tag));
    } catch (UnknownLanguageException e) {
      int hyphen = tag.lastIndexOf('-');
      return hyphen <= 0 || tag.length() > MAX_TAG_LENGTH
          ? Optional.empty()
          : search(tag.substring(0, hyphen));
    }
  }

  /** The tags that can be asked for. */
  public List<String> tags() {
    Stream<String> installed =
        roots.stream()
            .flatMap(root -> DictionaryFolder.under(root).stream())
            .filter(DictionaryFolder::hasSpeller)
            .map(DictionaryFolder::tag);
    return Stream.concat(ENGLISH.stream(), installed).distinct().toList();
  }

  /** Whether the tag is taken, so that no dictionary folder can have it. */
  public static boolean isBuiltIn(String tag) {
    return tag.equalsIgnoreCase(AUTO) || ENGLISH.stream().anyMatch(tag::equalsIgnoreCase);
  }

  /**
   * The morphological analyser of a tag.
   *
   * @throws UnknownLanguageException if there is none
   */
  public Transducer morphology(String tag) {
    return choose(tag, folder -> folder.morphology().isPresent(), List.of())
        .morphology()
        .orElseThrow();
  }

  private DictionaryFolder choose(
      String tag, Predicate<DictionaryFolder> fit, List<String> builtIn) {
    String wanted = tag.replace('_', '-');
    List<DictionaryFolder> folders =
        roots.stream().flatMap(root -> DictionaryFolder.under(root).stream()).filter(fit).toList();
    Stream<DictionaryFolder> preferred =
        VARIANTS.stream()
            .flatMap(
                variant ->
                    folders.stream().filter(f -> f.tag().equalsIgnoreCase(wanted + variant)));
    return Stream.concat(
            preferred, folders.stream().filter(f -> f.language().equalsIgnoreCase(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownLanguageException(
                    tag,
                    Stream.concat(builtIn.stream(), folders.stream().map(DictionaryFolder::tag))
                        .distinct()
                        .toList()));
  }
}
