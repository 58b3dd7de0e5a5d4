package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.model.Mirror;
import dev.oiko.model.ModelStore;
import dev.oiko.model.Pretrained;
import dev.oiko.model.Roberta;
import dev.oiko.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code oiko model} from the packaged jar, against a local mirror. */
class ModelIT {
  private static final Path JAR = Programs.ROOT.resolve("server/app/target/oiko.jar");
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  @TempDir Path temporary;
  private ModelStore store;
  private Mirror mirror;

  @BeforeEach
  void start() throws IOException {
    store = new ModelStore(temporary.resolve("my models"));
    mirror = new Mirror(ModelStore.ofUser().downloads());
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  private ProcessBuilder command(String script, Object argument) {
    ProcessBuilder command =
        Programs.command(
                "sh",
                "-ec",
                "oiko() { \"$JAVA\" $FLAGS -jar \"$JAR\" \"$@\"; }\n" + script,
                argument)
            .directory(temporary.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "JAVA", JAVA.toString(),
                "JAR", JAR.toString(),
                "OIKO_MODEL_DIR", store.root().toString(),
                "HF_ENDPOINT", mirror.address(),
                "no_proxy", "*"));
    return command;
  }

  private Programs.Result shell(String script, Object argument) throws Exception {
    return Programs.run(command(script, argument), "");
  }

  private Programs.Result shell(String script) throws Exception {
    return shell(script, "sh");
  }

  private String state() throws Exception {
    return shell("oiko model status").out().lines().findFirst().orElseThrow();
  }

  private List<String> entries() {
    return Stream.of(store.root().toFile().list()).sorted().toList();
  }

  private Path olderModel(String version, long time) throws IOException {
    Path folder = Files.createDirectories(store.root().resolve("deep-" + version));
    Files.writeString(folder.resolve("weights.bin"), "old");
    return Files.setLastModifiedTime(folder, FileTime.fromMillis(time));
  }

  private static void assertFails(String start, Programs.Result result) {
    List<String> lines = result.err().lines().toList();
    assertEquals(2, result.status(), result.err());
    assertTrue(lines.get(lines.size() - 1).startsWith("oiko: " + start), result.err());
  }

  @Test
  void withoutAModelNothingIsWritten() throws Exception {
    assertEquals(
        new Programs.Result(
            1,
            "state: missing\nfolder: " + store.root() + "\ndownload: 500 MB\n",
            "To install it, run 'oiko model install'.\n"),
        shell("oiko model status"));
    assertEquals(
        new Programs.Result(0, "", "There is no deep model in " + store.root() + "\n"),
        shell("oiko model remove"));
    assertFalse(Files.exists(store.root()));
  }

  @Test
  void theModelIsInTheUsersDataFolder() throws Exception {
    String out = shell("OIKO_MODEL_DIR= XDG_DATA_HOME=$0 oiko model status", temporary).out();
    assertTrue(out.contains("folder: " + temporary.resolve("oiko/model") + "\n"), out);
  }

  @Test
  void oneDownloadServesThroughAKillDamageAndANewAdapter() throws Exception {
    Pretrained.folder();
    mirror.plan(mirror.breakingAfter(1000));
    Process killed = command("exec \"$JAVA\" -jar \"$JAR\" model install", "sh").start();
    try (BufferedReader progress = killed.errorReader()) {
      assertEquals(
          "Downloading 500 MB from 127.0.0.1. The model takes 150 MB more.", progress.readLine());
      assertTrue(progress.lines().anyMatch("building: 10%"::equals));
    } finally {
      killed.destroyForcibly().waitFor();
    }
    assertEquals("state: missing", state());
    List<String> requests =
        Stream.of("merges.txt", "merges.txt bytes=1000-", "vocab.json", "model.safetensors")
            .map(name -> Roberta.PATH + name)
            .toList();
    assertEquals(requests, mirror.requests());

    olderModel("000000000001", 1000);
    Path previous = olderModel("000000000002", 2000);
    assertEquals("state: outdated", state());
    Programs.Result renewed = shell("oiko model install");
    assertEquals(0, renewed.status(), renewed.err());
    assertTrue(renewed.err().startsWith("There is nothing to download."), renewed.err());
    assertEquals(
        Stream.of(previous, store.installed(), store.downloads(), Path.of("deep.lock"))
            .map(entry -> entry.getFileName().toString())
            .sorted()
            .toList(),
        entries());

    Files.writeString(store.folder().resolve("weights.bin"), "cut short");
    assertEquals("state: damaged", state());
    assertEquals(
        "state: installed\nfolder: " + store.root() + "\n",
        shell("oiko model install; oiko model status").out());
    assertEquals(requests, mirror.requests());

    Files.writeString(store.root().resolve("deep-thoughts.txt"), "mine");
    assertEquals(0, shell("oiko model remove").status());
    assertEquals(List.of("deep-thoughts.txt", "deep.lock"), entries());
  }

  @Test
  void twoInstallsAtOnceBuildOneModel() throws Exception {
    Programs.Result result =
        shell(
            """
            oiko model install --from "$0" &
            oiko model install --from "$0"
            wait $!
            oiko model status
            """,
            Pretrained.folder());
    assertEquals(0, result.status(), result.err());
    assertEquals(1, result.err().lines().filter("building: 100%"::equals).count());
    assertEquals(List.of(), mirror.requests());

    assertFails(
        "the deep model cannot run here, since ONNX Runtime does not load: ",
        shell("FLAGS=-Donnxruntime.native.path=nowhere oiko model install"));
  }

  @Test
  void aFullDiskLeavesWhatWasThere() throws Exception {
    Path old = olderModel("000000000001", 1000);
    assertFails(
        "cannot build the model in " + store.root() + ": File too large",
        shell("ulimit -f 20000; oiko model install --from \"$0\"", Pretrained.folder()));
    assertEquals(List.of("deep-000000000001", "deep.lock"), entries());
    assertFails(
        store.downloads().resolve("model.safetensors.partial") + ": File too large",
        shell("ulimit -f 20000; oiko model install"));
    assertEquals("old", Files.readString(old.resolve("weights.bin")));
  }

  @Test
  void aWrongFolderIsRefused() throws Exception {
    assertFails("./merges.txt: no such file or folder", shell("oiko model install --from ."));
    assertFails(
        "./merges.txt is not that of roberta-base at "
            + Roberta.REVISION
            + ": expected 456318 bytes, found 4",
        shell("echo a b >merges.txt; oiko model install --from ."));
    assertFalse(Files.exists(store.root()));
    Files.writeString(store.root(), "a file");
    assertFails(store.root() + ": not a folder", shell("oiko model install"));
  }

  @Test
  void anotherPlatformHearsSoBeforeTheDownload() throws Exception {
    assertFails(
        "the deep model needs ONNX Runtime, which this package of oiko lacks for ",
        shell("FLAGS=-Dos.arch=riscv64 oiko model install"));
    assertEquals(List.of(), mirror.requests());
  }

  @Test
  void aRunThatDoesNotUseTheModelLoadsNoneOfIt() throws Exception {
    Programs.Result result =
        shell(
            "echo 'We keep a copy of of it.' | FLAGS=-Xlog:class+load:file=loaded oiko check --min-severity info -");
    assertEquals(1, result.status(), result.err());
    String loaded = Files.readString(temporary.resolve("loaded"));
    assertTrue(loaded.contains("dev.oiko.lang.en.context."));
    assertFalse(loaded.contains("ai.onnxruntime"));
  }

  @Test
  void theJarHoldsOnePlatformsLibrary() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> files =
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("ai/onnxruntime/native/"))
              .toList();
      assertEquals(2, files.size(), files::toString);
    }
  }
}
