package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.oiko.testing.Programs;
import dev.oiko.testing.Seeded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds repositories at random, and expects the files and lines that Git itself lists. */
class RandomRepositoriesTest {
  private static final List<String> FOLDERS = List.of("a/", "b/", "ab/", "B/", "a b/");
  private static final List<String> NAMES =
      List.of("a", "b", "ab", "B", "ä", "[a]", "!a", "#a", "1");
  private static final List<String> PATTERN_PARTS =
      List.of(
          "a",
          "b",
          "B",
          "ä",
          "1",
          "/",
          "/",
          "*",
          "*",
          "/**/",
          "?",
          ".md",
          "*.md",
          "[a-b]",
          "[!a]",
          "[[:upper:]]",
          "[]a]",
          "[",
          "\\[",
          "\\!",
          "\\#",
          " ",
          "{a,b}");
  private static final Pattern HUNK = Pattern.compile("@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@");

  @TempDir Path temporary;
  private Path root;
  private int serial;

  @BeforeEach
  void requireGit() {
    Programs.require("git", "git");
  }

  private String git(String... arguments) throws Exception {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "git",
                "-C",
                root,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.com",
                "-c",
                "core.quotePath=false"));
    command.addAll(List.of(arguments));
    return Programs.output("", command.toArray());
  }

  @Test
  void agreesWithGit() {
    Seeded.times(
        40,
        random -> {
          root = Files.createTempDirectory(temporary, "repository");
          git("init", "-q", "--object-format=" + Seeded.pick(random, List.of("sha1", "sha256")));
          git("config", "core.splitIndex", String.valueOf(random.nextBoolean()));
          List<Path> files = new ArrayList<>();
          edit(random, files, 8);
          git("add", "-A");
          git("commit", "-qm", "Save");
          edit(random, files, 6);
          git("add", "-A");
          edit(random, files, 30);
          for (String folder : List.of("", "a/", "b/")) {
            write(folder + ".gitignore", patterns(random));
          }
          write(".git/info/exclude", patterns(random));

          List<String> untracked =
              git("ls-files", "-o", "--exclude-standard", "*.md").lines().toList();
          Set<String> changed = addedLines(git("diff", "-M", "-U0", "HEAD"));
          changed.addAll(allLines(untracked));
          Set<String> all = allLines(git("ls-files").lines().toList());
          all.addAll(allLines(untracked));
          assertEquals(all, found());
          assertEquals(changed, found("--changed"));
          assertEquals(addedLines(git("diff", "-M", "-U0", "--cached")), found("--staged"));
        });
  }

  private static String patterns(Random random) {
    StringBuilder lines = new StringBuilder();
    for (int count = 0; count < 6; count++) {
      lines.append(Seeded.pick(random, List.of("", "", "", "!", "**/")));
      // Versions of Git differ on two stars that follow a letter.
      lines.append(Seeded.text(random, PATTERN_PARTS, 4).replaceAll("(?<=[^/*])\\*+", "*"));
      lines.append(Seeded.pick(random, List.of("\n", "\n", "\r\n", "/**\n")));
    }
    return lines.toString();
  }

  /** Makes, extends, removes and renames files. Every line is unlike all others, and has a typo. */
  private void edit(Random random, List<Path> files, int count) throws Exception {
    for (int step = 0; step < count; step++) {
      String name = Seeded.text(random, FOLDERS, 2) + Seeded.pick(random, NAMES) + ".md";
      Path old = files.isEmpty() ? null : Seeded.pick(random, files);
      int choice = old == null || !Files.exists(old) ? 0 : random.nextInt(8);
      if (choice < 5 || Files.exists(root.resolve(name))) {
        Path file = choice == 4 ? old : root.resolve(name);
        List<String> lines =
            new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        lines.add(random.nextInt(lines.size() + 1), "- Item " + ++serial + " has teh flaw.");
        files.add(write(root.relativize(file).toString(), String.join("\n", lines) + "\n"));
      } else if (choice == 5) {
        Files.delete(old);
      } else if (!git("--literal-pathspecs", "ls-files", old.toString()).isEmpty()) {
        Files.createDirectories(root.resolve(name).getParent());
        git("mv", "-f", old.toString(), name);
      }
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  private Set<String> allLines(List<String> names) throws IOException {
    Set<String> places = new TreeSet<>();
    for (String name : names) {
      Path file = root.resolve(name);
      for (int line = Files.exists(file) ? Files.readAllLines(file).size() : 0; line > 0; line--) {
        places.add(name + ":" + line);
      }
    }
    return places;
  }

  private static Set<String> addedLines(String patch) {
    Set<String> places = new TreeSet<>();
    String name = "";
    for (String line : patch.lines().toList()) {
      Matcher hunk = HUNK.matcher(line);
      if (line.startsWith("+++ b/")) {
        name = line.substring("+++ b/".length()).strip();
      } else if (hunk.lookingAt()) {
        int count = hunk.group(2) == null ? 1 : Integer.parseInt(hunk.group(2));
        for (int index = 0; index < count; index++) {
          places.add(name + ":" + (Integer.parseInt(hunk.group(1)) + index));
        }
      }
    }
    return places;
  }

  private Set<String> found(String... options) {
    Programs.Result result =
        Oiko.run(
            Stream.concat(Stream.of("check", root, "--format", "short"), Stream.of(options))
                .toArray());
    assertNotEquals(2, result.status(), result.err());
    return result
        .out()
        .lines()
        .map(line -> line.replace(root + "/", "").replaceFirst(":\\d+: .*", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
