package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpServer;
import dev.oiko.testing.Programs;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, the action and the hooks, as a new user gets them. */
class PackagesIT {
  private static final Path ARCHIVE =
      Programs.ROOT.resolve(
          "server/app/target/oiko-" + System.getProperty("oiko.version") + ".tar.gz");

  @TempDir Path temporary;
  private Path project;
  private Path oiko;

  @BeforeEach
  void unpack() throws Exception {
    Programs.require("git", "git");
    Programs.require("tar", "tar");
    Path installed = Files.createDirectories(temporary.resolve("my tools"));
    Programs.output("", "tar", "xzf", ARCHIVE, "--strip-components=1", "-C", installed);
    oiko = installed.resolve("bin/oiko");
    project = Files.createDirectories(temporary.resolve("project"));
    shell("git init -q");
  }

  private Programs.Result shell(String script) throws Exception {
    ProcessBuilder command =
        Programs.command("sh", "-ec", script, oiko, Programs.ROOT).directory(project.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "LC_ALL",
                "C",
                "XDG_CACHE_HOME",
                temporary.resolve("cache").toString(),
                "PRE_COMMIT_HOME",
                temporary.resolve("hooks").toString()));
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

  /** Runs the action from a copy that could build nothing. */
  private Programs.Result action(Object archive, String sha256) throws Exception {
    return shell(
        """
        echo 'We recieve it.' | tee a.md >b.txt
        export GITHUB_ACTION_PATH=../none RUNNER_TEMP="$PWD/.." no_proxy=127.0.0.1
        OIKO_ARGS='--exclude *.txt' OIKO_ARCHIVE='%s' OIKO_SHA256='%s' bash "$1/.github/action.sh"
        """
            .formatted(archive, sha256));
  }

  @Test
  void theActionRunsAnArchiveFromAFile() throws Exception {
    Programs.require("bash", "bash");
    Programs.Result result = action(ARCHIVE, "");
    assertEquals(1, result.status(), result.err());
    assertTrue(result.out().startsWith("::warning file=a.md,line=1,"), result.out());
    assertFalse(result.out().contains("b.txt"), result.out());
    assertEquals(
        "::error::oiko: the archive is not one of oiko's .tar.gz files\n",
        action("a.md", "").out());
  }

  @Test
  void theActionRunsADownloadOnlyWithItsChecksum() throws Exception {
    Programs.require("bash", "bash");
    Programs.require("curl", "curl");
    byte[] archive = Files.readAllBytes(ARCHIVE);
    String sha256 = Hashing.sha256().hashBytes(archive).toString();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/oiko.tar.gz";
      assertTrue(action(address, sha256).out().startsWith("::warning file=a.md,line=1,"));
      assertEquals(
          new Programs.Result(
              2, "::error::oiko: the archive's sha256 is " + sha256 + ", not the one given\n", ""),
          action(address, "0".repeat(64)));
      assertEquals(
          new Programs.Result(
              2, "::error::oiko: an archive that is downloaded needs its sha256\n", ""),
          action(address, ""));
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``      | cp "$1/server/app/target/oiko.jar" ../source/server/app/target
          -system | PATH=${0%/*}:$PATH
          """)
  void preCommitStopsATypoInAFileAndInAMessage(String suffix, String install) throws Exception {
    Programs.require("pre-commit", "pre-commit");
    Programs.need(
        !Programs.output("", "pre-commit", "--version")
            .matches("(?s)pre-commit (?:[12]|3\\.[01])\\..*"),
        "pre-commit 3.2 or newer",
        "pre-commit");
    Programs.Result result =
        shell(
            """
        mkdir -p ../source/server/app/target
        cp "$1/oiko" "$1/.pre-commit-hooks.yaml" ../source
        %1$s
        (cd ../source && git init -q && git add -A && git commit -qm Save && git tag v1)
        echo "repos: [{repo: 'file://$PWD/../source', rev: v1, hooks: [{id: oiko%2$s}, {id: oiko-commit-msg%2$s}]}]" >.pre-commit-config.yaml
        pre-commit install -t pre-commit -t commit-msg >/dev/null
        echo 'We recieve it.' >a.md
        git add -A
        git commit -qm 'Add a note' || echo file refused
        echo 'We receive it.' >a.md
        git add -A
        git commit -qm 'Add teh note' || echo message refused
        git commit -qm 'Add the note' && echo accepted
        """
                .formatted(install, suffix));
    assertEquals("file refused\nmessage refused\naccepted\n", result.out(), result.err());
  }

  @Test
  void theTrimmedJarReadsGitAndHunspell() throws Exception {
    Programs.Result result =
        shell(
            """
    printf 'TRY aglmor\\n' >xx.aff
    printf '1\\nmorgal\\n' >xx.dic
    echo morgal >a.md
    git add -A && git commit -qm Save && git gc -q
    echo mogral >>a.md
    "$0" check --changed --dictionaries . --lang xx --format short
    """);
    assertEquals(
        new Programs.Result(
            1,
            "a.md:2:1: warning: “mogral” is probably a typo for “morgal”. [spelling]\n",
            "1 finding in 1 file; 2 files skipped.\n"),
        result);
  }

  @Test
  void aFullDiskLeavesTheOldFiles() throws Exception {
    Programs.Result result =
        shell(
            """
    yes 'One teh.' 2>/dev/null | head -n 5000 >a.md
    echo '# oiko baseline 1' >base
    "$0" --version >/dev/null
    before=$(cat a.md base | cksum)
    ulimit -f 8
    "$0" check --fix a.md >/dev/null || echo $?
    "$0" check --write-baseline base a.md || echo $?
    [ "$before" = "$(cat a.md base | cksum)" ] && ls -A
    """);
    assertEquals("2\n2\n.git\na.md\nbase\n", result.out(), result.err());
  }

  @Test
  void processesThatAddWordsAtOnceKeepThemAll() throws Exception {
    Programs.Result result =
        shell(
            """
    "$0" --version >/dev/null
    for name in a b c; do seq -f "$name%g" 2000 >$name.txt; done
    for name in a b c; do "$0" dict import $name.txt -o words >/dev/null & done
    wait
    sort -u words | grep -c '^[abc][0-9]*$'
    """);
    assertEquals("6000\n", result.out(), result.err());
  }

  @Test
  void aDamagedCacheIsMadeAgain() throws Exception {
    Programs.Result result =
        shell(
            """
    "$0" --version >/dev/null
    archive=$(find "$XDG_CACHE_HOME" -name archive)
    sleep 1
    chmod u+w "$archive" && echo damaged >"$archive"
    echo word | OIKO_JAVA_OPTS=-Xshare:on "$0" spell
    find "$archive" -size +1000k | grep -c .
    """);
    assertEquals(new Programs.Result(0, "word\tok\n1\n", ""), result);
  }
}
