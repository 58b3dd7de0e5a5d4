package dev.oiko.workspace;

import java.util.regex.Pattern;

/** Tells the files that a minifier wrote, by the length of their lines. */
public final class MinifiedFiles {
  private static final Pattern MINIFIABLE = Pattern.compile("(?i).*\\.(?:[cm]?js|css|svg|json)");

  /** People's lines of code are shorter than this on average. */
  private static final int MINIFIED_LINE_LENGTH = 300;

  private MinifiedFiles() {}

  public static boolean isMinified(String fileName, String text) {
    return MINIFIABLE.matcher(fileName).matches()
        && text.length() > MINIFIED_LINE_LENGTH * Math.max(1, text.lines().count());
  }
}
