package dev.oiko.file;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the language other than English that a path names. */
final class PathLanguage {
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  /** The codes of languages that in a path nearly always mean something else. */
  private static final Set<String> OTHER_MEANINGS =
      Set.of(
          ("en an as be ce ch co cr cu io is my na ng nv or os ps rm rw sc se sh so ss st to ts tt ff ee ii dv kv ks ln lo mk sm gd"
                  + " aa ab ae ak av ay bh bi ho hz ik kj lu mh nd nr oj pi sg ty ve vo za")
              .split(" ", -1));

  private PathLanguage() {}

  /** As in {@code docs/fr/}, {@code de.yml}, {@code README.pt-BR.md} and {@code values-es/}. */
  static String of(String path) {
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
