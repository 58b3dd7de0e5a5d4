package dev.oiko.report;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.text.LineIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * The hashes by which GitHub's code scanning follows an alert from commit to commit. They are those
 * that its upload action would compute, so they hold however a report is uploaded.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final int BASE = 37;
  private static final char END_OF_FILE = 0xFFFF;

  private LineHashes() {}

  /**
   * For each of the first lines: a hash of the text from there on, and how often it has occurred.
   */
  static List<String> of(LineIndex lines, int count) {
    StringBuilder packed = new StringBuilder();
    int[] starts = new int[count];
    for (int line = 0; line < Math.min(lines.lineCount(), count + WINDOW); line++) {
      if (line < count) {
        starts[line] = packed.length();
      }
      String text = lines.text().substring(lines.lineStart(line), lines.lineEnd(line));
      packed.append(text.replace(" ", "").replace("\t", ""));
      packed.append(line + 1 < lines.lineCount() ? '\n' : END_OF_FILE);
    }
    packed.append("\0".repeat(WINDOW));
    Multiset<Long> seen = HashMultiset.create();
    List<String> hashes = new ArrayList<>();
    for (int start : starts) {
      long hash = 0;
      for (int index = start; index < start + WINDOW; index++) {
        hash = hash * BASE + packed.charAt(index);
      }
      hashes.add(Long.toHexString(hash) + ":" + (seen.add(hash, 1) + 1));
    }
    return hashes;
  }
}
