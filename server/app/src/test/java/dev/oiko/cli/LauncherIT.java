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
}
