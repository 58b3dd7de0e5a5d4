package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line on a pseudo-terminal, which tmux provides. */
class TerminalTest {
  /** Opens a shell, and defines how to press keys and to wait for a text on the screen. */
  private static final String OPENING =
      """
      export LC_ALL=C.UTF-8 OIKO_JAVA_OPTS='-Doiko.progress=true -Doiko.keyboard=true'
      terminal() { tmux -u -S "$HOME/tmux" "$@"; }
      press() { terminal send-keys "$@"; }
      see() {
        for _ in $(seq 500); do
          if terminal capture-pane -p | grep -qE -- "$1"; then return; fi
          sleep 0.1
        done
        { echo "timed out waiting for $1"; terminal capture-pane -p; } >&2
        exit 1
      }
      terminal new-session -d -x 120 -y 150 env "PATH=$PATH" sh
      trap 'terminal kill-server' EXIT
      """;

  @TempDir Path home;

  private String onTerminal(String script) throws Exception {
    Programs.require("tmux", "tmux");
    Programs.Result result = new Shell(home).run(OPENING + script);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }

  @Test
  void theSummaryGivesTheNextStep() throws Exception {
    onTerminal(
        """
        echo 'Send teh mail and a apple.' >a.md
        press 'oiko .' Enter
        see 'Add --fix to mend 1, or --interactive'
        see 'Add --min-severity info'
        for _ in $(seq 30); do printf 'Send a apple.\\n\\n'; done >b.md
        press 'oiko .' Enter
        see '“a” 28 more times'
        see 'oiko init --baseline'
        """);
  }

  /** A named pipe holds the run up for as long as the test likes. */
  @Test
  void progressShowsBeforeAndWithinTheOnlyFileAndThenGoes() throws Exception {
    String screen =
        onTerminal(
            """
            mkfifo "$HOME/list" "$HOME/text"
            press 'OIKO_JAVA_OPTS=-Doiko.progress=true oiko check --files-from ~/list' Enter
            see 'oiko: looking for files, [0-9]+ s'
            echo >"$HOME/list"
            see 'No file was checked'
            press 'cat ~/text | OIKO_JAVA_OPTS=-Doiko.progress=true oiko -' Enter
            see 'oiko: checking file 1 of 1, [0-9]+ s'
            echo 'Send teh mail.' >"$HOME/text"
            see '^1 finding in 1 file'
            terminal capture-pane -p
            """);
    assertEquals(0, screen.lines().filter(line -> line.contains("oiko: ")).count(), screen);
  }

  @Test
  void aReviewTakesSingleKeysAndUndoesAcrossFiles() throws Exception {
    String files =
        onTerminal(
            """
            printf 'The line above.\\nSend teh mail.\\nThe line below.\\n' >a.md
            echo 'Teh mail is here.' >b.md
            printf '%s\\n\\n' 'That is wierd.' 'We recieve it.' 'It is seperate.' 'It is definately so.' 'That is wierd.' >c.md
            press 'modes=$(stty -g); oiko . --interactive; [ $modes = $(stty -g) ] && echo "as" before' Enter
            see '^. The line above'
            see '^. The line below'
            press t
            see 'Write instead'
            press 'that' Enter
            see 'b.md:1:1:'
            grep -q 'Send that mail' a.md
            press u F S T
            see 'Write instead: *$'
            press 'get' Enter
            see '^c.md:5:7:'
            press 1 a
            see '^2 findings in 3 files; 4 fixed'
            see '^as before'
            cat a.md b.md c.md .oiko-words.txt | grep .
            """);
    assertEquals(
        """
        The line above.
        Send the mail.
        The line below.
        The mail is here.
        That is wierd.
        We get it.
        It is separate.
        It is definately so.
        That is wierd.
        definately
        """,
        files);
  }

  @Test
  void initAsksAboutABaseline() throws Exception {
    onTerminal(
        """
        echo 'Send teh mail.' >a.md
        press 'oiko init' Enter
        see 'y/N'
        press y
        see 'oiko check --baseline .oiko-baseline'
        """);
    assertTrue(
        Files.readString(home.resolve("work/.oiko-baseline")).contains("a.md\tspelling\tteh"));
  }
}
