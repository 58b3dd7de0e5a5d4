package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, as users start it. */
class LauncherIT {
  private static final Path LAUNCHER = Programs.ROOT.resolve("oiko");
  private static final Path JAR = Programs.ROOT.resolve("server/app/target/oiko.jar");

  @TempDir Path folder;

  @Test
  void worksThroughALinkFromAPathWithSpacesInTheCLocale() throws Exception {
    Path checkout = folder.resolve("my checkout");
    Files.copy(
        JAR, Files.createDirectories(checkout.resolve("server/app/target")).resolve("oiko.jar"));
    Files.copy(LAUNCHER, checkout.resolve("oiko"), StandardCopyOption.COPY_ATTRIBUTES);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/oiko"));
    ProcessBuilder command = Programs.command(link, "spell").directory(new File("/"));
    command.environment().put("LC_ALL", "C");
    assertEquals(new Programs.Result(0, "café\tok\n", ""), Programs.run(command, "café\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "check, false",
    "check --only spelling, false",
    "check --min-severity warning, false",
    "check . --min-severity=info, true",
    "'check --only spelling,missing-word', true"
  })
  void optimizesWhereTheContextModelMayRun(String arguments, boolean optimizes) throws Exception {
    ProcessBuilder command =
        Programs.command("sh", "-c", "exec \"$0\" " + arguments, LAUNCHER)
            .directory(folder.toFile());
    command.environment().put("OIKO_JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    String flags = Programs.run(command, "").out();
    assertTrue(flags.contains(optimizes ? "Tier4CompileThreshold" : "TieredStopAtLevel=1"), flags);
  }

  @ParameterizedTest
  @CsvSource({
    "LANG, xx_XX.UTF-8",
    "LC_TIME, xx_XX",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC",
    "_JAVA_OPTIONS, -Xmx64m",
    "OIKO_JAVA_OPTS, -XX:+UseG1GC -Xmx64m"
  })
  void worksWhateverTheMachineSets(String variable, String value) throws Exception {
    ProcessBuilder command =
        Programs.command(
            LAUNCHER,
            "check",
            "--format",
            "short",
            Files.writeString(folder.resolve("ä.md"), "teh"));
    command.environment().remove("LC_ALL");
    command.environment().put("LANG", "C.UTF-8");
    command.environment().put(variable, value);
    Programs.Result result = Programs.run(command, "");
    assertTrue(result.out().startsWith(folder.resolve("ä.md") + ":1:1: "), result.toString());
  }

  @Test
  void twoProcessesStartAtOnceWithNowhereToWrite() throws Exception {
    // Not even root can write below a plain file.
    Path nowhere = Files.createFile(folder.resolve("file")).resolve("home");
    Callable<Programs.Result> run =
        () -> {
          ProcessBuilder command =
              Programs.command(
                  Path.of(System.getProperty("java.home"), "bin", "java"),
                  "-Duser.home=" + nowhere,
                  "-jar",
                  JAR,
                  "spell");
          List.of("HOME", "XDG_CACHE_HOME", "TMPDIR")
              .forEach(name -> command.environment().put(name, nowhere.toString()));
          return Programs.run(command, "word\n");
        };
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (Future<Programs.Result> result : pool.invokeAll(List.of(run, run))) {
        assertEquals(new Programs.Result(0, "word\tok\n", ""), result.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theJarHoldsTheDictionaryUncompressedSoThatItCanBeMapped() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertEquals(ZipEntry.STORED, jar.getEntry("dev/oiko/dictionaries/en.zip").getMethod());
    }
  }

  /** A script stands in for Maven, which would take minutes. */
  @Test
  void aCheckoutIsRebuiltWhenItsSourcesChange() throws Exception {
    Programs.Result result =
        new Shell(folder)
            .run(
                """
                cp -p '%s' oiko
                mkdir -p server/app/target server/app/src/main
                touch -t 200101010000 pom.xml server/app/src/main/A.java server/app/src/main
                cat >"$HOME/bin/mvn" <<'END'
                #!/bin/sh
                echo '[INFO] Building oiko-app 0.1.0      [5/5]'
                echo '[INFO] Building jar: a.jar'
                [ ! -e broken ] || { echo '[ERROR] A.java is broken'; exit 1; }
                cp '%s' server/app/target/oiko.jar
                echo '[INFO] BUILD SUCCESS'
                END
                chmod +x "$HOME/bin/mvn"
                # Without a cache, no time goes into class-data archives.
                run() { echo "$1:"; echo word | XDG_CACHE_HOME=none ./oiko spell 2>&1 || echo "status $?"; }
                run new
                run same
                touch -t 200201010000 server/app/target/oiko.jar
                touch server/app/src/main/A.java
                run edited
                run same
                touch -t 200201010000 server/app/target/oiko.jar
                rm server/app/src/main/A.java
                mkdir .git
                touch -t 200101010000 .git/index
                run unstaged
                touch broken .git/index
                run removed | sed "s|$PWD/||"
                OIKO_NO_REBUILD=1 run kept
                """
                    .formatted(LAUNCHER, JAR));
    assertEquals(
        """
        new:
        oiko: building the jar, which takes a minute or two
        oiko: [5/5] oiko-app
        word\tok
        same:
        word\tok
        edited:
        oiko: the sources have changed; building the jar, which takes a minute or two
        oiko: [5/5] oiko-app
        word\tok
        same:
        word\tok
        unstaged:
        word\tok
        removed:
        oiko: the sources have changed; building the jar, which takes a minute or two
        oiko: [5/5] oiko-app
        [ERROR] A.java is broken
        oiko: the build failed; see target/build.log
        status 2
        kept:
        word\tok
        """,
        result.out(),
        result.err());
  }
}
