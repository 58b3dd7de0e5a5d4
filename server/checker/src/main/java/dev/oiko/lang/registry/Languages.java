package dev.oiko.lang.registry;

import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.DictionaryFolder;
import dev.oiko.lang.Language;
import dev.oiko.lang.LanguagePack;
import dev.oiko.lang.en.English;
import dev.oiko.lang.fi.Finnish;
import dev.oiko.lang.hunspell.HunspellFiles;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages that can be asked for. Each is loaded once, when it is first used. */
public final class Languages {
  /** The tag that leaves the choice to the checker. */
  public static final String AUTO = "auto";

  /** A language that is there to be loaded. */
  public static final class Source {
    private final String tag;
    private final String kind;
    private final String place;
    private final Supplier<Language> loader;

    private Source(String tag, String kind, Object place, Supplier<Language> loader) {
      this.tag = tag;
      this.kind = kind;
      this.place = place.toString();
      this.loader = loader;
    }

    public String tag() {
      return tag;
    }

    /** The dictionary's format. */
    public String kind() {
      return kind;
    }

    public String place() {
      return place;
    }
  }

  /** The languages with code of their own. This is the one place where they are registered. */
  static final List<LanguagePack> PACKS = List.of(new English(), new Finnish());

  private static final Map<String, Supplier<Language>> BUNDLED = bundled();

  /** Which variant a tag without one means, in Voikko's order of preference. */
  private static final List<String> VARIANTS = List.of("", "-x-default", "-x-standard");

  private static final int MAX_TAG_LENGTH = 35;

  private final List<Path> roots;
  private final Memo<Optional<Language>> named = new Memo<>(100, this::search);
  private final Map<String, Language> loaded = new HashMap<>();
  private @Nullable List<Source> sources;

  private static Map<String, Supplier<Language>> bundled() {
    Map<String, Supplier<Language>> loaders = new LinkedHashMap<>();
    PACKS.forEach(pack -> loaders.putAll(pack.bundled()));
    return loaders;
  }

  /**
   * The languages in the jar, and the dictionaries under the roots. Of two with one tag, the first
   * wins.
   */
  public Languages(List<Path> roots) {
    this.roots = List.copyOf(roots);
  }

  /**
   * The language of a tag, in which case does not matter and {@code _} may stand for {@code -}.
   * That of {@link #AUTO} is English under that tag.
   *
   * @throws UnknownLanguageException if there is none
   */
  public synchronized Language get(String tag) {
    String wanted = Casing.lower(tag.replace('_', '-'));
    Language language = loaded.get(wanted);
    if (language == null) {
      language = wanted.equals(AUTO) ? get("en").withTag(AUTO) : load(tag, wanted);
      loaded.put(wanted, language);
    }
    return language;
  }

  private Language load(String tag, String wanted) {
    for (Map.Entry<String, Supplier<Language>> bundled : BUNDLED.entrySet()) {
      if (bundled.getKey().equalsIgnoreCase(wanted)) {
        return bundled.getValue().get();
      }
    }
    // "de" is "de-DE" before any other German.
    Source source =
        Stream.concat(VARIANTS.stream(), Stream.of("-" + wanted))
            .flatMap(
                variant ->
                    installed().stream()
                        .filter(found -> found.tag.equalsIgnoreCase(wanted + variant)))
            .findFirst()
            .or(
                () ->
                    installed().stream()
                        .filter(found -> Casing.lower(found.tag).startsWith(wanted + "-"))
                        .findFirst())
            .or(
                () ->
                    installed().stream()
                        .filter(found -> wanted.equals("fi-fi") && found.tag.startsWith("fi-x-"))
                        .findFirst())
            .orElseThrow(() -> new UnknownLanguageException(tag));
    return source.tag.equalsIgnoreCase(wanted) ? source.loader.get() : get(source.tag);
  }

  /** The language of a tag that a document names, or else of the tag without its region. */
  public Optional<Language> nearest(String tag) {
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

  /** All that can be asked for, each tag once. */
  public synchronized List<Source> installed() {
    if (sources == null) {
      Map<String, Source> found = new LinkedHashMap<>();
      BUNDLED
          .keySet()
          .forEach(tag -> found.put(tag, new Source(tag, "built in", "", () -> get(tag))));
      for (Path root : roots) {
        for (DictionaryFolder folder : DictionaryFolder.under(root)) {
          loaderOf(folder)
              .ifPresent(
                  loader ->
                      found.putIfAbsent(
                          folder.tag(), new Source(folder.tag(), "Voikko", folder.path(), loader)));
        }
        for (HunspellFiles files : HunspellFiles.in(root)) {
          found.putIfAbsent(
              files.tag(),
              new Source(
                  files.tag(), "Hunspell", files.words(), () -> files.load(this::isEnglish)));
        }
      }
      sources = List.copyOf(found.values());
    }
    return sources;
  }

  private Optional<Supplier<Language>> loaderOf(DictionaryFolder folder) {
    return folder.hasSpeller()
        ? Optional.of(folder::load)
        : PACKS.stream()
            .flatMap(pack -> pack.loaderOf(folder, this::isEnglish).stream())
            .findFirst();
  }

  private boolean isEnglish(String word) {
    return get("en").speller().accepts(word);
  }

  public List<String> tags() {
    return installed().stream().map(Source::tag).toList();
  }

  public static boolean isFinnish(String tag) {
    return Casing.lower(tag).split("[-_]", 2)[0].equals("fi");
  }

  /** Whether the tag is taken, so that no dictionary folder can have it. */
  public static boolean isBuiltIn(String tag) {
    return tag.equalsIgnoreCase(AUTO) || BUNDLED.keySet().stream().anyMatch(tag::equalsIgnoreCase);
  }

  /**
   * The morphological analyser of a tag, for any Voikko dictionary that has one.
   *
   * @throws UnknownLanguageException if there is none
   */
  public Transducer morphology(String tag) {
    List<DictionaryFolder> folders =
        roots.stream().flatMap(root -> DictionaryFolder.under(root).stream()).toList();
    return Stream.concat(
            VARIANTS.stream()
                .flatMap(
                    variant ->
                        folders.stream()
                            .filter(folder -> folder.tag().equalsIgnoreCase(tag + variant))),
            folders.stream().filter(folder -> folder.language().equalsIgnoreCase(tag)))
        .map(DictionaryFolder::morphology)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownLanguageException(
                    tag, "no dictionary for '" + tag + "' has a morphology"));
  }
}
