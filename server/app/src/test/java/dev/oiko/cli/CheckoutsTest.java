package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Git's many kinds of checkout, its variables and its hooks. */
class CheckoutsTest {
  /** Commits a typo, and defines ways to stage another and to list the findings. */
  private static final String START =
      """
      start() {
        git init -q "$@" repo && cd repo && mkdir docs more
        echo 'The old teh.' >docs/a.md && echo 'Fine.' >more/b.md
        git add . && git commit -qm first
      }
      add() { printf '\\nThe new teh.\\n' >>docs/a.md && git add docs/a.md; }
      check() {
        status=0
        oiko check --format short "$@" >"$HOME/out" || status=$?
        echo $(cut -d: -f1,2 "$HOME/out" | sed "s|$HOME/work/||") $status
      }
      """;

  @TempDir Path home;

  @BeforeEach
  void requireGit() {
    Programs.require("git", "git");
  }

  private Programs.Result expect(String output, String script) throws Exception {
    Programs.Result result = new Shell(home.toRealPath()).run(START + script);
    assertEquals(output, result.out().strip(), result.err());
    return result;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start --object-format=sha256",
        "start --separate-git-dir ../store",
        "start; git sparse-checkout set --cone --sparse-index docs",
        "start; git update-index --split-index",
        "start; git update-index --index-version 4",
        "start; git worktree add -q ../other; cd ../other",
        "start; git clone -q --depth 1 file://$PWD ../other; cd ../other",
        "start; mv .git ../store; export GIT_DIR=../store GIT_WORK_TREE=.",
        "start; cp .git/index ../index; export GIT_INDEX_FILE=../index",
        "start; echo docs/ >.gitignore; echo teh >docs/ignored.md; add() { printf '\\nteh\\n' >>docs/a.md; git add -u; }"
      })
  void findsJustTheNewLine(String checkout) throws Exception {
    expect(
        "docs/a.md:3 1\ndocs/a.md:3 1", checkout + "\nadd; check --changed docs; check --staged");
  }

  @Test
  void aSubmodulesFilesAreNewOnlyInItsOwnRepository() throws Exception {
    expect(
        "0\nsub/docs/a.md:3 1\nThe old teh.",
        """
        start; git init -q ../top; cd ../top; git submodule -q add ../repo sub; git commit -qm sub
        git clone -q ../repo nested; (cd sub; add)
        check --changed --fix; check --changed HEAD sub; head -n 1 sub/docs/a.md
        """);
  }

  @Test
  void aRepositoryWithinAnotherHasOnlyItsOwnIgnoreRules() throws Exception {
    expect(
        "repo/docs/a.md:1 1",
        "git init -q; echo a.md >.gitignore; (start; echo c.md >>.git/info/exclude; echo teh >c.md); check");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mkdir -p ~/.config/git; echo mine.md >~/.config/git/ignore",
        "echo mine.md >~/ignored; git config --global core.excludesFile '~/ignored'",
        "echo MINE.md >.gitignore; git config core.ignoreCase true",
        "echo mine.md >>.git/info/exclude; git worktree add -q ../other; cd ../other"
      })
  void whatGitIgnoresIsNotNew(String rule) throws Exception {
    expect("0", "start; " + rule + "; echo teh >mine.md; check --changed");
  }

  @Test
  void aPathMayLeadThroughALink() throws Exception {
    expect(
        "link/a.md:3 1\nlink/a.md:3 1",
        "start; add; cd ..; ln -s repo/docs link; check --staged link; check --changed HEAD link");
  }

  @ParameterizedTest
  @ValueSource(strings = {":/first", "@{1}", "v1...", "v1..HEAD", "HEAD^!", "v1^{tree}"})
  void takesAnyRevision(String revision) throws Exception {
    expect(
        "docs/a.md:3 1",
        "start; git tag -am tag v1; add; git commit -qm second; check --changed '"
            + revision
            + "'");
  }

  @Test
  void aFilteredFileThatGitCallsCleanIsNotNew() throws Exception {
    expect(
        "0",
        """
        start; git config filter.secret.clean 'tr a-z b-za'; echo '*.md filter=secret' >.gitattributes
        touch -t 200101010000 */*.md; git add --renormalize .; git commit -qm hide; check --changed
        """);
  }

  @Test
  void whatCannotBeReadIsAnError() throws Exception {
    String errors =
        expect(
                "2\ndocs/a.md:3 1\n2\n2",
                """
                start; git config uploadpack.allowFilter true; add; git commit -qm second
                git clone -q --filter=blob:none file://$PWD ../partial; cd ../partial
                check --changed HEAD~; git diff HEAD~ >/dev/null; check --changed HEAD~
                cd ../repo; git checkout -qb other HEAD~; echo Other. >>docs/a.md; git commit -qam other
                git merge main >/dev/null || check --staged
                echo damaged >.git/index; check --changed
                """)
            .err();
    assertTrue(errors.matches("(?s).*partial clone.*a conflict.*index.*"), errors);
  }

  @Test
  void noProgramThatARepositoryNamesIsRun() throws Exception {
    expect(
        "docs/a.md:3 1\ndocs/a.md:3 1\n2",
        """
        start; add; echo '* filter=mark diff=mark' >.gitattributes; touch -t 209901010000 */*.md; git add .
        printf '#!/bin/sh\\ntouch ~/ran\\n' >git; chmod +x git; cp git .git/hooks/post-index-change
        old=$(git rev-parse HEAD:docs/a.md | sed 's|..|&/|')
        git config remote.origin.url ssh://localhost/none; git config remote.origin.promisor true
        for key in filter.mark.clean filter.mark.process diff.mark.textconv diff.external core.pager core.sshCommand core.fsmonitor
        do git config $key "$PWD/git"; done
        PATH=.:$PATH; check --changed; check --staged; rm -f .git/objects/$old; check --changed
        """);
    assertFalse(Files.exists(home.resolve("ran")));
  }

  @Test
  void worksWithoutGitInstalled() throws Exception {
    expect(
        "docs/a.md:3 1\ndocs/a.md:3 1",
        """
        start; add; echo docs >.gitignore; echo teh >docs/ignored.md
        ln -s "$(command -v cut)" "$(command -v sed)" ~/bin; PATH=~/bin
        check --changed; check --staged
        """);
  }

  @Test
  void aHookInAWorktreeSeesWhatIsAboutToBeCommitted() throws Exception {
    String errors =
        expect(
                "refused",
                """
                start; printf '#!/bin/sh\\noiko check --staged --format short docs\\n' >.git/hooks/pre-commit
                chmod +x .git/hooks/pre-commit; git worktree add -q ../other; cd ../other
                printf '\\nThe new teh.\\n' >>docs/a.md; git commit -qam second || echo refused
                """)
            .err();
    assertTrue(errors.startsWith("docs/a.md:3:"), errors);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "; ~ -e -v -m Fine ~ accepted",
        "; ~ -e -m '# Fix teh bug' ~ refused",
        "auto ~ -e -v -m '#12 is done' ~ accepted",
        "# ~ -m '#12 has teh fix' ~ refused"
      },
      quoteCharacter = '"')
  void commentsInAMessageAreThoseThatGitStrips(String mark, String options, String outcome)
      throws Exception {
    expect(
        outcome,
        """
        start; printf '#!/bin/sh\\noiko check --as git-commit "$1"\\n' >.git/hooks/commit-msg
        chmod +x .git/hooks/commit-msg; git checkout -qb teh; add; git config core.commentChar '"""
            + mark
            + "'; GIT_EDITOR=true git commit -q "
            + options
            + " && echo accepted || echo refused");
  }
}
