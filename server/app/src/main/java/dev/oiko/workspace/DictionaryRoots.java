package dev.oiko.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where dictionaries are looked for. */
public final class DictionaryRoots {
  private DictionaryRoots() {}

  /** The given folders, and after them Voikko's usual places. */
  public static List<Path> after(List<Path> given) {
    List<Path> roots = new ArrayList<>(given);
    String variable = Objects.toString(System.getenv("VOIKKO_DICTIONARY_PATH"), "");
    Stream.of(variable.split(File.pathSeparator))
        .filter(root -> !root.isEmpty())
        .forEach(root -> roots.add(Path.of(root)));
    roots.add(Path.of(System.getProperty("user.home"), ".voikko"));
    Stream.of("/etc/voikko", "/usr/lib/voikko", "/usr/share/voikko")
        .map(Path::of)
        .forEach(roots::add);
    return roots;
  }
}
