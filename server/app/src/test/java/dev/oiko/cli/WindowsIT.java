package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code oiko.cmd} with a Java for Windows, under Wine. */
class WindowsIT {
  @TempDir static Path temporary;

  private static Path project;
  private static Path prefix;
  private static String javaHome;

  @BeforeAll
  static void unpack() throws Exception {
    Programs.require("wine", "wine");
    Programs.require("git", "git");
    String java = Objects.toString(System.getenv("OIKO_WINDOWS_JAVA"), "");
    Programs.need(
        Files.exists(Path.of(java, "bin/java.exe")), "OIKO_WINDOWS_JAVA", "openjdk for win-64");
    javaHome = windows(Path.of(java));
    prefix =
        Path.of(
            Objects.toString(System.getenv("WINEPREFIX"), temporary.resolve("wine").toString()));
    project = Files.createDirectories(temporary.resolve("työ kansio"));
    Programs.output(
        "",
        "tar",
        "xzf",
        Programs.ROOT.resolve(
            "server/app/target/oiko-" + System.getProperty("oiko.version") + ".tar.gz"),
        "--strip-components=1",
        "-C",
        Files.createDirectories(temporary.resolve("my tööls (x86)")));
  }

  @AfterAll
  static void letWineFinish() throws Exception {
    if (prefix != null) {
      ProcessBuilder command = Programs.command("wineserver", "--wait");
      command.environment().put("WINEPREFIX", prefix.toString());
      Programs.run(command, "");
    }
  }

  private static String windows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  /** A batch file takes the launcher and the names from variables, which keep their accents. */
  private static Programs.Result run(String input, String script) throws Exception {
    Files.writeString(
        temporary.resolve("run.cmd"),
        "@echo off\r\nset \"LOCALAPPDATA=%CACHE%\"\r\n" + script.replace("\n", "\r\n") + "\r\n");
    ProcessBuilder command =
        Programs.command("wine", "cmd", "/c", "..\\run.cmd").directory(project.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "WINEPREFIX",
                prefix.toString(),
                "WINEDEBUG",
                "-all",
                "JAVA_HOME",
                javaHome,
                "CACHE",
                windows(temporary.resolve("väli muisti")),
                "OIKO",
                windows(temporary.resolve("my tööls (x86)/bin/oiko.cmd")),
                "NOTE",
                "café menu.md"));
    return Programs.run(command, input);
  }

  @Test
  void reportsAndFixesWhatHasChangedInAFileWithAnAccent() throws Exception {
    Path note = Files.writeString(project.resolve("café menu.md"), "Old teh.\r\n");
    Programs.output(
        "",
        "sh",
        "-ec",
        "cd \"$0\"; git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm Save",
        project);
    Files.writeString(note, "Old teh.\r\n\r\nNew teh café.\r\n");
    Programs.Result report =
        run(
            "",
            "call \"%OIKO%\" check --changed HEAD --format short \"%NOTE%\"\nexit %errorlevel%");
    assertEquals(1, report.status(), report.err());
    assertEquals("café menu.md:3:5: warning: “teh” should be “the”. [spelling]\n", report.out());
    assertEquals(0, run("", "call \"%OIKO%\" check --changed --fix\nexit %errorlevel%").status());
    assertEquals("Old teh.\r\n\r\nNew the café.\r\n", Files.readString(note));
  }

  @Test
  void startsFromItsArchiveAndWithAnotherCollector() throws Exception {
    Programs.Result result =
        run(
            "word\n",
            "set JAVA_TOOL_OPTIONS=-XX:+UseG1GC -Xmx64m\nset OIKO_JAVA_OPTS=-Xlog:class+load\ncall \"%OIKO%\" spell");
    assertTrue(result.out().contains("word\tok"), result.err());
    assertTrue(result.out().contains("source: shared objects file (top)"));
  }

  @ParameterizedTest
  @CsvSource({
    "check . --only spelling, false",
    "check \"a & b!.md\" . --min-severity info, true",
    "check --only missing-word, true"
  })
  void optimizesWhereTheContextModelMayRun(String arguments, boolean optimizes) throws Exception {
    // The archive's path would be printed too, and not in UTF-8.
    String flags =
        run(
                "",
                "set LOCALAPPDATA=\nset OIKO_JAVA_OPTS=-XX:+PrintCommandLineFlags\ncall \"%OIKO%\" "
                    + arguments)
            .out();
    assertTrue(flags.contains(optimizes ? "Tier4CompileThreshold" : "TieredStopAtLevel=1"), flags);
  }

  @Test
  void servesAnEditor() throws Exception {
    String root = "file:///z%3A" + project.toUri().getRawPath();
    String messages =
        Stream.of(
                "'id':1,'method':'initialize','params':{'capabilities':{},'rootUri':'"
                    + root
                    + "'}",
                "'id':2,'method':'workspace/executeCommand','params':{'command':'oiko.addToProjectWords','arguments':['zörbit','"
                    + root
                    + "a.md']}",
                "'id':3,'method':'shutdown'",
                "'method':'exit'")
            .map(members -> ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"'))
            .map(body -> "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
            .collect(Collectors.joining());
    Programs.Result result = run(messages, "call \"%OIKO%\" lsp\nexit %errorlevel%");
    assertEquals(0, result.status(), result.err());
    assertTrue(result.out().startsWith("Content-Length: "), result.out());
    assertEquals(List.of("zörbit"), Files.readAllLines(project.resolve(".oiko-words.txt")));
  }
}
