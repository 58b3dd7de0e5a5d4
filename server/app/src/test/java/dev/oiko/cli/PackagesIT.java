package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and the hooks, as a new user gets them. */
class PackagesIT {
  @TempDir Path temporary;
  private Path project;
  private Path oiko;

  @BeforeEach
  void unpack() throws Exception {
    Programs.require("git", "git");
    Programs.require("tar", "tar");
    Path installed = Files.createDirectories(temporary.resolve("my tools"));
    Programs.output(
        "",
        "tar",
        "xzf",
        Programs.ROOT.resolve(
            "server/app/target/oiko-" + System.getProperty("oiko.version") + ".tar.gz"),
        "--strip-components=1",
        "-C",
        installed);
    oiko = installed.resolve("bin/oiko");
    project = Files.createDirectories(temporary.resolve("project"));
    shell("git init -q");
  }

  private Programs.Result shell(String script) throws Exception {
    ProcessBuilder command =
        Programs.command("sh", "-ec", script, oiko, Programs.ROOT).directory(project.toFile());
    command
        .environment()
        .putAll(Map.of("LC_ALL", "C", "PRE_COMMIT_HOME", temporary.resolve("hooks").toString()));
    for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
      command
          .environment()
          .putAll(Map.of(role + "_NAME", "test", role + "_EMAIL", "test@example.com"));
    }
    return Programs.run(command, "");
  }

  @Test
  void gitAppliesThePatch() throws Exception {
    Programs.Result result =
        shell(
            """
        name=$(printf 'sub/p\\303\\244iv\\303\\244 1.md')
        mkdir sub
        printf 'One teh.\\r\\n\\r\\nTwo teh' >"$name"
        printf 'Three teh\\n' >'a b.md'
        "$0" check --diff | git apply
        cat "$name" 'a b.md'
        """);
    assertEquals("One the.\r\n\r\nTwo theThree the\n", result.out(), result.err());
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertEquals(
        new Programs.Result(0, "teh\tbad\n", ""),
        shell("yes teh 2>/dev/null | \"$0\" spell --suggestions 0 | head -n 1"));
  }

  @Test
  void preCommitStopsATypoInAFileAndInAMessage() throws Exception {
    Programs.require("pre-commit", "pre-commit");
    Programs.Result result =
        shell(
            """
        mkdir -p ../source/server/app/target
        cp "$1/oiko" "$1/.pre-commit-hooks.yaml" ../source
        cp "$1/server/app/target/oiko.jar" ../source/server/app/target
        (cd ../source && git init -q && git add -A && git commit -qm Save && git tag v1)
        echo "repos: [{repo: 'file://$PWD/../source', rev: v1, hooks: [{id: oiko}, {id: oiko-commit-msg}]}]" >.pre-commit-config.yaml
        pre-commit install -t pre-commit -t commit-msg >/dev/null
        echo 'We recieve it.' >a.md
        git add -A
        git commit -qm 'Add a note' || echo file refused
        echo 'We receive it.' >a.md
        git add -A
        git commit -qm 'Add teh note' || echo message refused
        git commit -qm 'Add the note' && echo accepted
        """);
    assertEquals("file refused\nmessage refused\naccepted\n", result.out(), result.err());
  }
}
