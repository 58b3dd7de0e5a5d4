package dev.oiko.check;

import dev.oiko.lang.Language;
import dev.oiko.lang.en.English;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The languages that can be asked for. Each is loaded once, when it is first used. */
public final class Languages {
  /** The tag that leaves the choice to the checker. */
  public static final String AUTO = "auto";

  private static final List<String> ENGLISH = List.of("en", "en-US", "en-GB");

  private final Map<String, Language> loaded = new ConcurrentHashMap<>();

  /**
   * The language of a tag, in which case does not matter and {@code _} may stand for {@code -}.
   *
   * @throws UnknownLanguageException if there is none
   */
  public Language get(String tag) {
    String wanted = tag.equalsIgnoreCase(AUTO) ? "en" : tag.replace('_', '-');
    for (String english : ENGLISH) {
      if (english.equalsIgnoreCase(wanted)) {
        return loaded.computeIfAbsent(english, English::load);
      }
    }
    throw new UnknownLanguageException(tag, ENGLISH);
  }
}
