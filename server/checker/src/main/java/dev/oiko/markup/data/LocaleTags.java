package dev.oiko.markup.data;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names of locales as files write them: {@code de}, {@code pt_BR}, {@code sr@latin}. */
public final class LocaleTags {
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  private static final Pattern LOCALE =
      Pattern.compile("([a-z]{2})((?:[-_](?:[A-Za-z]{2}|[A-Z][a-z]{3}|\\d{3})){0,2})(?:@\\w++)?");

  private LocaleTags() {}

  /** The language tag that the name stands for; empty if it is no locale. */
  public static String of(String name) {
    if (name.length() < 2 || (name.length() > 2 && "-_@".indexOf(name.charAt(2)) < 0)) {
      return "";
    }
    Matcher locale = LOCALE.matcher(name);
    return locale.matches() && LANGUAGES.contains(locale.group(1))
        ? locale.group(1) + locale.group(2).replace('_', '-')
        : "";
  }

  /** The tag of a catalogue at {@code de.po} or {@code de/LC_MESSAGES/a.po}; or empty. */
  public static String ofCatalogue(String path) {
    String[] steps = path.split("[/.]", -1);
    for (int index = steps.length - 2; index >= Math.max(0, steps.length - 4); index--) {
      if (!of(steps[index]).isEmpty()) {
        return of(steps[index]);
      }
    }
    return "";
  }
}
