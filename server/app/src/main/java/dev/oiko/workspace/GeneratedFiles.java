package dev.oiko.workspace;

import java.util.regex.Pattern;

/** The files in a folder that no person wrote. */
public final class GeneratedFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i).*(?:[.-]lock\\.\\w++|\\.lock|\\.min\\.\\w++|[.-]bundle\\.js)|lockfile|npm-shrinkwrap\\.json|\\.oiko-words\\.txt");

  private static final Pattern MINIFIABLE = Pattern.compile("(?i).*\\.(?:[cm]?js|css|svg|json)");

  /** People's lines of code are shorter than this on average. */
  private static final int MINIFIED_LINE_LENGTH = 300;

  private GeneratedFiles() {}

  /** Whether the name is that of a lock file, a minified one or our word list. */
  public static boolean hasGeneratedName(String fileName) {
    return NAME.matcher(fileName).matches();
  }

  public static boolean isMinified(String fileName, String text) {
    return MINIFIABLE.matcher(fileName).matches()
        && text.length() > MINIFIED_LINE_LENGTH * Math.max(1, text.lines().count());
  }
}
