package dev.oiko.training.mine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.storage.file.WindowCacheConfig;

/**
 * Writes the paragraphs that were mended in a repository's history. The same history gives the same
 * bytes, and a file appears only when it is complete.
 */
public final class MineParagraphs {
  private static final int CACHE_BYTES = 128 << 20;

  private MineParagraphs() {}

  /** Takes, for each repository, its git directory, its last commit, and the file to write. */
  public static void main(String... args) throws IOException {
    if (args.length == 0 || args.length % 3 != 0) {
      throw new IllegalArgumentException("usage: MineParagraphs (GIT-DIRECTORY COMMIT OUTPUT)...");
    }
    enlargeGitCaches();
    English english = new English();
    for (int index = 0; index < args.length; index += 3) {
      List<FixedParagraph> paragraphs = mine(Path.of(args[index]), args[index + 1], english);
      Path output = Path.of(args[index + 2]);
      Path partial = Path.of(output + ".part");
      FixedParagraph.write(partial, paragraphs);
      Files.move(partial, output, StandardCopyOption.ATOMIC_MOVE);
      System.err.printf("%s: %d paragraphs%n", output.getFileName(), paragraphs.size());
    }
  }

  /** Old versions of a file lie at the end of long chains of deltas, which they share. */
  private static void enlargeGitCaches() {
    WindowCacheConfig caches = new WindowCacheConfig();
    caches.setPackedGitLimit(CACHE_BYTES);
    caches.setDeltaBaseCacheLimit(CACHE_BYTES);
    caches.install();
  }

  /** A mistake that was copied, or mended on several branches, counts once. */
  private static List<FixedParagraph> mine(Path gitDirectory, String commit, English english)
      throws IOException {
    Map<String, FixedParagraph> byMistake = new TreeMap<>();
    Proofreading.forEachChange(
        gitDirectory,
        commit,
        file ->
            mended(file, english)
                .forEach(paragraph -> byMistake.putIfAbsent(paragraph.firstMistake(), paragraph)));
    return List.copyOf(byMistake.values());
  }

  private static List<FixedParagraph> mended(Proofreading.ChangedFile file, English english) {
    List<String> before = file.syntax().paragraphs(file.before());
    List<String> after = file.syntax().paragraphs(file.after());
    List<FixedParagraph> mended = new ArrayList<>();
    for (Edit change : Differences.between(before, after)) {
      // Where paragraphs came or went, nothing says which of the others belong together.
      if (change.getLengthA() == change.getLengthB()) {
        for (int index = 0; index < change.getLengthA(); index++) {
          Revision.mended(
                  before.get(change.getBeginA() + index),
                  after.get(change.getBeginB() + index),
                  english)
              .ifPresent(mended::add);
        }
      }
    }
    return mended;
  }
}
