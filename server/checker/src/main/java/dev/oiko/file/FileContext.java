package dev.oiko.file;

import dev.oiko.text.Identifiers;
import java.util.HashSet;
import java.util.Set;

/**
 * What a file's path and its project say about it. It is the same in the editor, for a named file
 * and in a walk.
 *
 * @param path within the project, with slashes; empty for a text that is in no file
 * @param pathWords the words of its path, in lower case
 * @param projectWords those of the project's name, its manifests and the names of nearby files
 * @param language the code of a language other than English that the path names; or empty
 * @param roles in the order of their table
 */
public record FileContext(
    String path,
    Set<String> pathWords,
    Set<String> projectWords,
    String language,
    Set<FileRole> roles) {
  /** For a text that is in no file. */
  public static final FileContext NONE = new FileContext("", Set.of(), Set.of(), "", Set.of());

  /** Takes the path from the project's root, with slashes. */
  public static FileContext of(String path, Set<String> projectWords) {
    return of(path, projectWords, FileRole.of(path));
  }

  /** For a file of whose roles more is known than its path tells. */
  public static FileContext of(String path, Set<String> projectWords, Set<FileRole> roles) {
    Set<String> words = new HashSet<>();
    Identifiers.addWords(path, 0, path.length(), words);
    return new FileContext(path, words, projectWords, PathLanguage.of(path), roles);
  }

  public boolean is(FileRole role) {
    return roles.contains(role);
  }

  public boolean isFile() {
    return !path.isEmpty();
  }
}
