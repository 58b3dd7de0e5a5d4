package dev.oiko.training.mine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MineParagraphsTest {
  @TempDir Path folder;
  private Git git;

  @BeforeEach
  void createRepository() throws GitAPIException {
    git = Git.init().setDirectory(folder.resolve("clone").toFile()).call();
  }

  @AfterEach
  void closeRepository() {
    git.close();
  }

  @Test
  void findsEachKindOfMistakeWithTheEditThatMendsIt() throws Exception {
    Map<String, MistakeKind> kinds =
        Map.ofEntries(
            Map.entry("🫖 The kettle is [alwyas>always] on the left shelf.", MistakeKind.NON_WORD),
            Map.entry("You need [>to ]descale it in the spring.", MistakeKind.MISSING_WORD),
            Map.entry("This is the tap that the hose belongs[> to].", MistakeKind.MISSING_WORD),
            Map.entry("Pour it [in >]into the pot with the leaves.", MistakeKind.EXTRA_WORD),
            Map.entry("Wait until the water [boils >]boils in the pan.", MistakeKind.REPEATED_WORD),
            Map.entry("The lid [keep>keeps] the steam in the pot.", MistakeKind.INFLECTION),
            Map.entry("These cups [doesn't>don't] go in the oven.", MistakeKind.INFLECTION),
            Map.entry("Take the milk [form>from] the top of the fridge.", MistakeKind.REAL_WORD),
            Map.entry("The taste depends [from>on] the age of it.", MistakeKind.WRONG_SMALL_WORD),
            Map.entry("It is served in [a>an] old cup with a saucer.", MistakeKind.A_AN),
            Map.entry("Each tin has [it’s>its] place in the rack.", MistakeKind.APOSTROPHE),
            Map.entry("Do not serve it [with out>without] a spoon.", MistakeKind.SPLIT_OR_JOINED));
    mend("tea.md", String.join("\n\n", kinds.keySet()));

    assertEquals(
        kinds.entrySet().stream()
            .collect(Collectors.toMap(entry -> after(entry.getKey()), Map.Entry::getValue)),
        mine("HEAD").stream()
            .collect(
                Collectors.toMap(
                    found -> found.mended().text(), found -> found.edits().get(0).kind())));
  }

  @Test
  void leavesOutWhatIsNoPlainMistakeInProse() throws Exception {
    mend(
        "tea.md",
        """
        The water is [hot>scalding] when it is in the pot.

        The [colour>color] of the brew is a sign of its strength.

        Call `[stepe>steep]` to put the leaves in the pot.

        The lid of the [pot>Pot] is on the shelf[>.]

        [Teh>The] lid of [teh>the] pot is on [teh>the] shelf by [teh>the] door.

        Der Tee ist [alwyas>always] in der Kanne auf dem Tisch.

        ```
        the kettle is [alwyas>always] on in the code
        ```
        """);
    assertEquals(List.of(), mine("HEAD"));
  }

  @Test
  void readsCommentsAndDocstringsWithoutTheirMarks() throws Exception {
    mend(
        "Pot.java",
        "/**\n * Fills the pot with\n * [watter>water] from the tap.\n */\nint level;\n");
    mend(
        "cup.py", "def sip():\n    \"\"\"Takes a [smal>small] sip from the cup.\"\"\"\n    pass\n");
    assertEquals(
        List.of("Fills the pot with\nwatter from the tap.", "Takes a smal sip from the cup."),
        mine("HEAD").stream().map(FixedParagraph::text).toList());
  }

  @Test
  void takesEachMistakeOnceFromTheProofreadingUpToTheCommit() throws Exception {
    mend("one.md", "The kettle is [alwyas>always] on the shelf.");
    mend("copy.md", "The kettle is [alwyas>always]\non the shelf.");
    commit("Describe the cups", "cups.md", "There is a cup on the tray.");
    commit("Replace the cup", "cups.md", "There is a cap on the tray.");
    String last = git.getRepository().resolve("HEAD").name();
    mend("later.md", "The spoon is [nevre>never] in the drawer.");

    mine(last);
    assertEquals(
        List.of(
            "{\"text\":\"The kettle is alwyas\\non the shelf.\",\"edits\":"
                + "[{\"start\":14,\"end\":20,\"fix\":\"always\",\"kind\":\"non-word\"}]}"),
        Files.readAllLines(output()));
  }

  @Test
  void namesACommitThatTheCloneLacks() throws Exception {
    commit("Start", "tea.md", "Tea.");
    String absent = "1".repeat(40);
    IOException error = assertThrows(IOException.class, () -> mine(absent));
    assertTrue(error.getMessage().endsWith("has no commit " + absent), error.getMessage());
    assertFalse(Files.exists(output()));
  }

  /** Commits a text with each {@code [wrong>right]} as wrong, and then as right. */
  private void mend(String file, String marked) throws IOException, GitAPIException {
    commit("Write " + file, file, marked.replaceAll("\\[(.*?)>.*?]", "$1"));
    commit("Fix typos", file, after(marked));
  }

  private static String after(String marked) {
    return marked.replaceAll("\\[.*?>(.*?)]", "$1");
  }

  private void commit(String subject, String file, String text)
      throws IOException, GitAPIException {
    Files.writeString(folder.resolve("clone").resolve(file), text);
    git.add().addFilepattern(file).call();
    git.commit().setMessage(subject).setSign(false).call();
  }

  private List<FixedParagraph> mine(String commit) throws IOException {
    MineParagraphs.main(git.getRepository().getDirectory().toString(), commit, output().toString());
    return FixedParagraph.read(output());
  }

  private Path output() {
    return folder.resolve("mended.jsonl");
  }
}
