package dev.oiko.lang.hunspell;

import dev.oiko.grammar.Grammar;
import dev.oiko.lang.Language;
import dev.oiko.spelling.Autocorrect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An {@code .aff} file and its {@code .dic}. Finding them loads nothing. */
public record HunspellFiles(String tag, Path affixes, Path words) {
  /** The pairs in a folder, by name. */
  public static List<HunspellFiles> in(Path folder) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return Stream.of(names)
        .filter(name -> name.endsWith(".aff"))
        .map(name -> name.substring(0, name.length() - ".aff".length()))
        .sorted()
        .map(
            name ->
                new HunspellFiles(
                    name.replace('_', '-'),
                    folder.resolve(name + ".aff"),
                    folder.resolve(name + ".dic")))
        .filter(pair -> Files.isRegularFile(pair.affixes) && Files.isRegularFile(pair.words))
        .toList();
  }

  /** Reads the dictionary, which takes a second or so. */
  public Language load(Predicate<String> isEnglish) {
    return new Language(
        tag, HunspellSpeller.read(this, isEnglish), Autocorrect.none(), Grammar.NONE);
  }
}
