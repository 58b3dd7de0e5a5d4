package dev.oiko.settings;

import dev.oiko.lang.DictionaryRoots;
import dev.oiko.lang.registry.Languages;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The formats and languages of a process. They outlast a change of settings. It is thread-safe. */
public final class LanguagesAndFormats {
  private final Map<List<Path>, Languages> languages = new ConcurrentHashMap<>();
  private final Map<List<SourceCode.Reading>, Formats> formats = new ConcurrentHashMap<>();

  /** The languages in the given folders and in the usual places. */
  public Languages languages(List<Path> dictionaries) {
    return languages.computeIfAbsent(
        dictionaries, given -> new Languages(DictionaryRoots.after(given)));
  }

  public Formats formats(SourceCode.Options options) {
    // The first call of any record's own hashCode or equals costs 20 ms.
    return formats.computeIfAbsent(
        List.of(options.strings(), options.identifiers()), unused -> new Formats(options));
  }
}
