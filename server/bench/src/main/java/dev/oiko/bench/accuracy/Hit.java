package dev.oiko.bench.accuracy;

/**
 * What a checker found.
 *
 * @param start the offset in its line
 * @param fix the first suggestion; the text itself if there is none
 */
record Hit(String path, int start, String text, String fix, boolean isAboutSpelling) {
  int end() {
    return start + text.length();
  }
}
