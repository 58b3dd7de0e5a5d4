package dev.oiko.lang;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where dictionaries are looked for. Each place may hold Voikko's or Hunspell's. */
public final class DictionaryRoots {
  private static final List<String> IN_HOME =
      List.of(".voikko", "Library/Spelling/voikko", ".local/share/hunspell", "Library/Spelling");

  private static final List<String> ON_UNIX =
      List.of(
          "/etc/voikko",
          "/usr/lib/voikko",
          "/usr/lib64/voikko",
          "/usr/share/voikko",
          "/usr/local/lib/voikko",
          "/usr/local/share/voikko",
          "/opt/homebrew/lib/voikko",
          "/Library/Spelling/voikko",
          "/usr/local/share/hunspell",
          "/usr/share/hunspell",
          "/usr/share/myspell",
          "/usr/share/myspell/dicts",
          "/opt/homebrew/share/hunspell",
          "/Library/Spelling");

  private DictionaryRoots() {}

  /** The given folders, and after them the usual places. */
  public static List<Path> after(List<Path> given) {
    List<Path> roots = new ArrayList<>(given);
    Stream.of("VOIKKO_DICTIONARY_PATH", "DICPATH")
        .flatMap(DictionaryRoots::folders)
        .forEach(roots::add);
    IN_HOME.forEach(folder -> roots.add(Path.of(System.getProperty("user.home"), folder)));
    if (File.separatorChar == '/') {
      ON_UNIX.forEach(folder -> roots.add(Path.of(folder)));
    } else {
      Stream.of("LOCALAPPDATA", "APPDATA", "PROGRAMDATA")
          .flatMap(DictionaryRoots::folders)
          .forEach(
              folder -> Stream.of("voikko", "hunspell").map(folder::resolve).forEach(roots::add));
    }
    return roots;
  }

  private static Stream<Path> folders(String variable) {
    return Stream.of(Objects.toString(System.getenv(variable), "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of);
  }
}
