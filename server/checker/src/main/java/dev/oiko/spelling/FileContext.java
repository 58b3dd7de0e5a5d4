package dev.oiko.spelling;

import static java.util.Objects.requireNonNull;

import dev.oiko.text.Identifiers;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a file's path and its project say about its words. It is the same in the editor, for a named
 * file and in a walk.
 *
 * @param pathWords the words of its path within the project, in lower case
 * @param projectWords those of the project's name, its manifests and the names of nearby files
 * @param language the code of a language other than English that the path names; or empty
 */
public record FileContext(
    Set<String> pathWords, Set<String> projectWords, String language, Kind kind) {
  /** For a text that is in no file. */
  public static final FileContext NONE = new FileContext(Set.of(), Set.of(), "", Kind.OTHER);

  /** What the path says that the file is for. */
  public enum Kind {
    CHANGELOG,
    /** A list of authors, or a licence. */
    CREDITS,
    TEST,
    /** Input for tests. */
    FIXTURE,
    OTHER
  }

  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  /** The codes of languages that in a path nearly always mean something else. */
  private static final Set<String> OTHER_MEANINGS =
      Set.of(
          ("en an as be ce ch co cr cu io is my na ng nv or os ps rm rw sc se sh so ss st to ts tt ff ee ii dv kv ks ln lo mk sm gd"
                  + " aa ab ae ak av ay bh bi ho hz ik kj lu mh nd nr oj pi sg ty ve vo za")
              .split(" ", -1));

  private static final Map<Kind, Set<String>> SIGNS =
      Map.of(
          Kind.CHANGELOG,
              Set.of(
                  "changelog",
                  "changelogs",
                  "changes",
                  "history",
                  "news",
                  "releasenotes",
                  "release",
                  "releases"),
          Kind.CREDITS,
              Set.of(
                  "authors",
                  "contributors",
                  "credits",
                  "thanks",
                  "backers",
                  "sponsors",
                  "maintainers",
                  "license",
                  "licenses",
                  "notice",
                  "copying",
                  "acknowledgments",
                  "acknowledgements",
                  "people"),
          Kind.FIXTURE,
              Set.of("fixture", "fixtures", "testdata", "snapshots", "samples", "golden", "corpus"),
          Kind.TEST, Set.of("test", "tests", "spec", "specs", "testing"));

  /** Takes the path from the project's root, with slashes. */
  public static FileContext of(String path, Set<String> projectWords) {
    Set<String> words = new HashSet<>();
    Identifiers.addWords(path, 0, path.length(), words);
    Kind kind = Kind.OTHER;
    for (Kind likelier : List.of(Kind.TEST, Kind.CHANGELOG, Kind.CREDITS, Kind.FIXTURE)) {
      kind = Collections.disjoint(words, requireNonNull(SIGNS.get(likelier))) ? kind : likelier;
    }
    return new FileContext(words, projectWords, languageOf(path), kind);
  }

  /** As in {@code docs/fr/}, {@code de.yml}, {@code README.pt-BR.md} and {@code values-es/}. */
  private static String languageOf(String path) {
    int extension = path.lastIndexOf('.');
    String bare = extension > path.lastIndexOf('/') ? path.substring(0, extension) : path;
    for (String name : bare.split("/", -1)) {
      List<String> parts = List.of(name.replace('.', '-').replace('_', '-').split("-", -1));
      // The code ends the name, but for a region or a script after it.
      int last = parts.size() - 1;
      int beforeRegion = last > 0 && parts.get(last).length() <= 4 ? last - 1 : last;
      for (int index : new int[] {beforeRegion, last}) {
        String code = parts.get(index);
        if (code.equals("en")) {
          return "";
        } else if (LANGUAGES.contains(code) && !OTHER_MEANINGS.contains(code)) {
          return code;
        }
      }
    }
    return "";
  }
}
