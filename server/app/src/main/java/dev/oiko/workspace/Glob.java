package dev.oiko.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for paths, as in {@code .gitignore}, and with {@code {a,b}}. It matches what is in a
 * folder that it matches. Unlike the JDK's, it takes time in proportion to its length and the
 * path's, so a project's settings cannot make a run hang.
 */
public final class Glob {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_ALTERNATIVES = 100;
  private static final String ANY_FOLDERS = "**/";

  private final String pattern;
  private final @Nullable Path folder;
  private final List<String> alternatives = new ArrayList<>();

  /**
   * A pattern that starts from an absolute folder, or without one from any.
   *
   * @throws IllegalArgumentException if the pattern is malformed or too large
   */
  public Glob(String pattern, @Nullable Path folder) {
    if (pattern.isEmpty() || pattern.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a glob has from 1 to " + MAX_LENGTH + " characters");
    }
    this.pattern = pattern;
    this.folder = folder;
    expand(isNegated() ? pattern.substring(1) : pattern);
  }

  private void expand(String text) {
    int close = text.indexOf('}');
    int open = text.lastIndexOf('{', close < 0 ? text.length() : close);
    if ((open < 0) != (close < 0)) {
      throw new IllegalArgumentException("the braces of \"" + pattern + "\" do not pair");
    } else if (alternatives.size() == MAX_ALTERNATIVES) {
      throw new IllegalArgumentException(
          "a glob has at most " + MAX_ALTERNATIVES + " alternatives");
    } else if (open >= 0) {
      for (String choice : text.substring(open + 1, close).split(",", -1)) {
        expand(text.substring(0, open) + choice + text.substring(close + 1));
      }
      return;
    }
    String bare = text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
    boolean anchored = bare.contains("/") && folder != null;
    alternatives.add((anchored ? "" : ANY_FOLDERS) + bare.replaceFirst("^\\.?/", ""));
  }

  /** Whether it starts with "!", which in a list takes back what earlier globs matched. */
  public boolean isNegated() {
    return pattern.startsWith("!");
  }

  /** The pattern as a file in a folder would write it; nothing, if it starts outside that. */
  public Optional<String> writtenFrom(Path other) {
    if (folder == null || folder.equals(other)) {
      return Optional.of(pattern);
    } else if (!folder.startsWith(other)) {
      return Optional.empty();
    }
    String bare = pattern.substring(isNegated() ? 1 : 0);
    String way = other.relativize(folder).toString().replace(File.separatorChar, '/');
    return Optional.of(
        (isNegated() ? "!" : "")
            + way
            + (bare.matches(".*/.+") ? "/" : "/" + ANY_FOLDERS)
            + bare.replaceFirst("^\\.?/", ""));
  }

  /** Whether it matches an absolute path, or a folder that the path is in. */
  public boolean matches(Path file) {
    if (folder != null && !file.startsWith(folder)) {
      return false;
    }
    String path =
        (folder == null ? file : folder.relativize(file))
            .toString()
            .replace(File.separatorChar, '/');
    return alternatives.stream().anyMatch(alternative -> matches(alternative, path));
  }

  private static boolean matches(String glob, String path) {
    // The lengths of the path's prefixes that the glob so far matches.
    BitSet reached = new BitSet();
    reached.set(0);
    for (int at = 0, next; at < glob.length(); at = next) {
      boolean folders = glob.startsWith(ANY_FOLDERS, at);
      boolean anything = glob.startsWith("**", at);
      int bracket = glob.charAt(at) == '[' ? glob.indexOf(']', at + 2) : -1;
      next = folders ? at + 3 : anything ? at + 2 : bracket > 0 ? bracket + 1 : at + 1;
      BitSet further = glob.charAt(at) == '*' ? reached : new BitSet();
      for (int index = reached.nextSetBit(0); index >= 0 && index < path.length(); index++) {
        char c = path.charAt(index);
        if (anything ? !folders || c == '/' : reached.get(index) && accepts(glob, at, next, c)) {
          further.set(index + 1);
        }
      }
      reached = further;
    }
    return reached.stream().anyMatch(end -> end == path.length() || path.charAt(end) == '/');
  }

  /** Whether the part of the glob from {@code start} to {@code end} can stand for the character. */
  private static boolean accepts(String glob, int start, int end, char c) {
    char first = glob.charAt(start);
    if (end == start + 1) {
      return (first == '*' || first == '?') ? c != '/' : first == c;
    }
    boolean negated = "!^".indexOf(glob.charAt(start + 1)) >= 0;
    boolean listed = false;
    for (int at = start + (negated ? 2 : 1); at < end - 1; at++) {
      char low = glob.charAt(at);
      at += glob.charAt(at + 1) == '-' && at + 2 < end - 1 ? 2 : 0;
      listed |= low <= c && c <= glob.charAt(at);
    }
    return c != '/' && listed != negated;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Glob glob
        && pattern.equals(glob.pattern)
        && Objects.equals(folder, glob.folder);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }
}
