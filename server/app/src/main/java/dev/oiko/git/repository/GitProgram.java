package dev.oiko.git.repository;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs the installed {@code git} for one folder.
 *
 * <p>A repository's configuration can name programs, and is not trusted. So only commands that read
 * are run, with hooks, the file system monitor and every transport turned off. A caller whose
 * command reads the working tree must turn the filters off too.
 */
final class GitProgram {
  /** What a command printed, and its status. */
  @SuppressWarnings("ArrayRecordComponent") // A blob may be large, and outputs are never compared.
  record Output(int status, byte[] bytes, String error) {
    String text() {
      return new String(bytes, NAMES);
    }

    /** The one line of the output, which may hold any character. */
    String line() {
      String text = text();
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    /** The parts of an output that was asked for with {@code -z}. */
    List<String> fields() {
      return Splitter.on('\0').omitEmptyStrings().splitToList(text());
    }

    IOException failure() {
      String reason =
          error
              .lines()
              .filter(line -> line.startsWith("fatal: ") || line.startsWith("error: "))
              .map(line -> line.substring("fatal: ".length()))
              .findFirst()
              .orElse("it ended with status " + status);
      return new IOException("git failed: " + reason);
    }
  }

  private static final boolean ON_WINDOWS = File.separatorChar == '\\';

  /** Names are decoded as Java decodes those on the disk, so that the two agree in any locale. */
  private static final Charset NAMES =
      ON_WINDOWS ? UTF_8 : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

  /** With these, a hook or a user points Git at one repository, whatever the folder. */
  private static final List<String> REDIRECTING =
      List.of(
          "GIT_DIR",
          "GIT_WORK_TREE",
          "GIT_INDEX_FILE",
          "GIT_COMMON_DIR",
          "GIT_OBJECT_DIRECTORY",
          "GIT_ALTERNATE_OBJECT_DIRECTORIES");

  private static final List<String> OPTIONS =
      List.of(
          "--no-pager",
          "-c",
          "core.fsmonitor=",
          "-c",
          "core.hooksPath=/dev/null",
          // Git distrusts another user's repository for the programs that it may name. In
          // containers, such a repository is the rule.
          "-c",
          "safe.directory=*");

  private static final Map<String, String> VARIABLES =
      Map.of(
          "GIT_OPTIONAL_LOCKS", "0",
          "GIT_NO_LAZY_FETCH", "1",
          "GIT_ALLOW_PROTOCOL", "",
          "GIT_LITERAL_PATHSPECS", "0",
          "LC_ALL", "C");

  private static final int MAX_ERROR_BYTES = 1 << 16;

  private final Path program;
  private final Path folder;
  private final boolean redirected;

  private GitProgram(Path program, Path folder, boolean redirected) {
    this.program = program;
    this.folder = folder;
    this.redirected = redirected;
  }

  /** Git for an absolute folder; nothing, if it is not installed. */
  static Optional<GitProgram> at(Path folder) throws IOException {
    Path program = find().orElse(null);
    if (program == null) {
      return Optional.empty();
    }
    // The variables are meant for the current folder: without a working tree of their own, they
    // would make any other folder the root.
    GitProgram here = new GitProgram(program, Path.of("").toAbsolutePath(), true);
    return Optional.of(
        isRedirected() && here.governs(folder.toRealPath())
            ? here
            : new GitProgram(program, folder, false));
  }

  static boolean isRedirected() {
    return REDIRECTING.stream().anyMatch(name -> System.getenv(name) != null);
  }

  /** Only absolute folders count, so that a program in the project is never taken. */
  private static Optional<Path> find() {
    return Splitter.on(File.pathSeparatorChar)
        .splitToStream(Objects.toString(System.getenv("PATH"), ""))
        .map(folder -> new File(folder.replace("\"", ""), ON_WINDOWS ? "git.exe" : "git"))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /** Whether a real path is in this working tree, or in no other. */
  private boolean governs(Path path) throws IOException {
    Optional<Path> marked = GitRepository.markedRoot(path);
    Output top = run("rev-parse", "--show-toplevel");
    if (top.status != 0) {
      // The variables are wrong, and the next command will say so.
      return true;
    }
    Path root = Path.of(top.line()).toRealPath();
    return marked.isEmpty() || (path.startsWith(root) && root.startsWith(marked.get()));
  }

  /** The folder that relative paths in the output start from. */
  Path folder() {
    return folder;
  }

  Output require(String... arguments) throws IOException {
    Output output = run(arguments);
    if (output.status != 0) {
      throw output.failure();
    }
    return output;
  }

  Output run(String... arguments) throws IOException {
    return run(List.of(arguments), Integer.MAX_VALUE);
  }

  /** An output that reaches the limit is cut there, and counts as a success. */
  Output run(List<String> arguments, int maxBytes) throws IOException {
    ProcessBuilder command = new ProcessBuilder(program.toString()).directory(folder.toFile());
    command.command().addAll(OPTIONS);
    command.command().addAll(arguments);
    command.environment().putAll(VARIABLES);
    // With it, "git config" alone would read another file than the other commands.
    command.environment().remove("GIT_CONFIG");
    if (!redirected) {
      REDIRECTING.forEach(command.environment()::remove);
    }
    Process process = command.start();
    try {
      process.getOutputStream().close();
      FutureTask<String> error = new FutureTask<>(() -> start(process.getErrorStream()));
      new Thread(error).start();
      byte[] bytes = process.getInputStream().readNBytes(maxBytes);
      return bytes.length == maxBytes
          ? new Output(0, bytes, "")
          : new Output(process.waitFor(), bytes, error.get());
    } catch (InterruptedException | ExecutionException e) {
      throw new IOException("git did not finish", e);
    } finally {
      process.destroy();
    }
  }

  /** The start of a stream, which is read to its end. */
  private static String start(InputStream in) throws IOException {
    String start = new String(in.readNBytes(MAX_ERROR_BYTES), UTF_8);
    in.transferTo(OutputStream.nullOutputStream());
    return start;
  }
}
