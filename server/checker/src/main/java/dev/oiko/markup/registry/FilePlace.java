package dev.oiko.markup.registry;

import dev.oiko.markup.data.LocaleTags;
import dev.oiko.text.Casing;
import java.util.List;
import java.util.Set;

/**
 * What a file's path within its project says about its use.
 *
 * @param isTest whether it is among tests, so that they may compare its text with another
 * @param isFixture whether it is the input or the expected output of a test
 */
record FilePlace(boolean isTest, boolean isFixture) {
  private static final Set<String> TESTS = words("test tests __tests__ spec specs testsuite e2e");

  private static final Set<String> FIXTURES =
      words(
          "testscripts fixture fixtures __fixtures__ testdata test-data test_data __snapshots__ __mocks__ golden"
              + " test_vectors test-vectors goldens cassettes");

  /** These hold fixtures only if they are among tests. */
  private static final Set<String> FIXTURES_OF_TESTS =
      words("samples snapshots data resources files cases corpus input inputs expected baselines");

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  static FilePlace of(String path) {
    List<String> steps = List.of(Casing.lower(path).split("/", -1));
    boolean isTest = false;
    boolean isFixture = false;
    for (String folder : steps.subList(0, steps.size() - 1)) {
      isFixture |= FIXTURES.contains(folder) || (isTest && FIXTURES_OF_TESTS.contains(folder));
      isTest |= TESTS.contains(folder);
    }
    String name = steps.get(steps.size() - 1);
    isTest |= isFixture || name.contains(".test.") || name.contains(".spec.");
    return name.startsWith("readme")
        ? new FilePlace(false, false)
        : new FilePlace(isTest, isFixture);
  }

  /** The language of a catalogue at {@code de.po} or {@code de/LC_MESSAGES/a.po}; or empty. */
  static String catalogueLanguage(String path) {
    String[] steps = path.split("[/.]", -1);
    for (int index = steps.length - 2; index >= Math.max(0, steps.length - 4); index--) {
      if (!LocaleTags.of(steps[index]).isEmpty()) {
        return LocaleTags.of(steps[index]);
      }
    }
    return "";
  }
}
