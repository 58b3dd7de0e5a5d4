package dev.oiko.file;

import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file is for, and the names by which its path tells that. A file may have several roles.
 *
 * <p>A role has three lists of signs: for folders, for any file, and for documents, whose extension
 * is left out. A {@code *} at either end of a sign stands for anything, and case counts only in a
 * sign that has a capital. A folder's sign that starts with {@code /} holds only at the project's
 * root, and one that starts with {@code tests/} only among tests.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of makes its lists.
public enum FileRole {
  VENDORED(
      Doubt.VENDORED,
      "vendor vendors vendored _vendor third_party third-party thirdparty 3rdparty 3rd_party"
          + " 3rd-party bower_components site-packages .yarn /deps /extern /external /Pods /Carthage",
      "",
      ""),
  GENERATED(
      Doubt.GENERATED,
      "",
      "*.lock *.lock.* *-lock.json *-lock.yaml *-lock.yml *-lock.toml lockfile npm-shrinkwrap.json"
          + " *.min.* *.bundle.js *-bundle.js .oiko-words.txt",
      ""),
  /** The input or the expected output of a test. It is a {@link #TEST} too. */
  FIXTURE(
      Doubt.FIXTURE,
      "fixture fixtures __fixtures__ *-fixtures *_fixtures testdata test-data test_data testscripts"
          + " __snapshots__ __mocks__ golden goldens test_vectors test-vectors cassettes"
          + " tests/samples tests/snapshots tests/data tests/resources tests/files tests/cases"
          + " tests/corpus tests/input tests/inputs tests/expected tests/baselines",
      "",
      ""),
  TEST(
      null,
      "test tests __tests__ *-tests *_tests *.tests androidtest /testing spec specs testsuite e2e",
      "*.test.* *.spec.* *_test.* *_tests.py *_tests.rs *_spec.rb test_* "
          + "*Test.java *Tests.java *Test.kt *Test.scala *Test.php *Test.cs *Tests.cs *Tests.swift",
      ""),
  CHANGELOG(
      null,
      "changelog changelogs changelog.d changes .changeset history news release releases relnotes releasenotes"
          + " release-notes release_notes whatsnew whats-new whats_new",
      "",
      "*changelog* changes* history news* release releases *relnotes* *releasenotes*"
          + " *release-notes* *release_notes* *-released whatsnew* whats-new* whats_new*"),
  /** A list of people, or a licence. */
  CREDITS(
      null,
      "licenses licences",
      "",
      "*authors *contributors credits thanks backers sponsors maintainers people acknowledg*"
          + " *license* *licence* *notice *notices copying*");

  private static final String AMONG_TESTS = "tests/";

  private static final List<String> DOCUMENT_EXTENSIONS =
      signs("md markdown mdx txt text rst adoc asciidoc org html rdoc textile");

  private final @Nullable Doubt doubt;
  private final List<String> folders;
  private final List<String> files;
  private final List<String> documents;

  FileRole(@Nullable Doubt doubt, String folders, String files, String documents) {
    this.doubt = doubt;
    this.folders = signs(folders);
    this.files = signs(files);
    this.documents = signs(documents);
  }

  private static List<String> signs(String signs) {
    return signs.isEmpty() ? List.of() : List.of(signs.split(" ", -1));
  }

  /** The roles of the file at a path from its project's root, with slashes. */
  public static Set<FileRole> of(String path) {
    Set<FileRole> roles = EnumSet.noneOf(FileRole.class);
    String[] steps = path.split("/", -1);
    String name = steps[steps.length - 1];
    for (int step = 0; step < steps.length - 1; step++) {
      boolean amongTests = roles.contains(TEST);
      for (FileRole role : values()) {
        if (role.marksFolder(steps[step], step == 0)
            || (amongTests && role.folders.contains(AMONG_TESTS + Casing.lower(steps[step])))) {
          roles.add(role);
        }
      }
    }
    for (FileRole role : values()) {
      if (role.marksFile(name)) {
        roles.add(role);
      }
    }
    if (Casing.lower(name).startsWith("readme")) {
      // It tells of the tests around it.
      roles.remove(FIXTURE);
      roles.remove(TEST);
    } else if (roles.contains(FIXTURE)) {
      roles.add(TEST);
    }
    return roles;
  }

  /** Why no fix in such a file is sure; null if the role does not stand in the way. */
  public @Nullable Doubt doubt() {
    return doubt;
  }

  /** Whether a folder of that name gives this role to all below it. */
  public boolean marksFolder(String name, boolean atRoot) {
    return matches(folders, name) || (atRoot && folders.contains("/" + name));
  }

  /** Whether a file of that name has this role wherever it is. */
  public boolean marksFile(String name) {
    int dot = name.lastIndexOf('.');
    String extension = name.substring(dot + 1);
    // As in COPYING.LESSER and ChangeLog.2, what follows the dot may be a part of the name.
    boolean hasExtension = dot >= 0 && !extension.equals(extension.toUpperCase(Locale.ROOT));
    boolean isDocument = !hasExtension || DOCUMENT_EXTENSIONS.contains(extension);
    int stemEnd = name.indexOf('.');
    return matches(files, name)
        || (isDocument && matches(documents, stemEnd < 0 ? name : name.substring(0, stemEnd)));
  }

  private static boolean matches(List<String> signs, String name) {
    String lower = Casing.lower(name);
    for (String sign : signs) {
      if (matches(sign, lower) || matches(sign, name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String sign, String name) {
    boolean openStart = sign.startsWith("*");
    boolean openEnd = sign.endsWith("*");
    String fixed = sign.substring(openStart ? 1 : 0, sign.length() - (openEnd ? 1 : 0));
    if (openStart) {
      return openEnd ? name.contains(fixed) : name.endsWith(fixed);
    }
    return openEnd ? name.startsWith(fixed) : name.equals(fixed);
  }
}
