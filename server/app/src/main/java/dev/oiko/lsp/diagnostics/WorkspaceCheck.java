package dev.oiko.lsp.diagnostics;

import dev.oiko.finding.Severity;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.client.Positions;
import dev.oiko.lsp.client.Progress;
import dev.oiko.lsp.workspace.Workspace;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.settings.Configuration;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.FileUris;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Checks the files that are not open, once the user has asked for that, and from then on follows
 * them on the disk. Their hints are left out, since nobody is reading them.
 */
public final class WorkspaceCheck {
  /** The result of the command. */
  record Summary(int files, int findings) {}

  /** What tells that a file has changed. All zeros for one that is missing. */
  private record Stamp(long modified, long length) {
    static Stamp of(Path file) {
      return new Stamp(file.toFile().lastModified(), file.toFile().length());
    }
  }

  /** A sweep walks all roots, so the pause after it is this many times as long as it took. */
  private static final int SWEEP_PAUSE_FACTOR = 50;

  private static final Duration MIN_SWEEP_PAUSE = Duration.ofSeconds(3);

  private final Client client;
  private final Workspace workspace;
  private final OpenDocuments documents;
  private final DiagnosticDelivery delivery;
  private final Executor workers;
  private final Map<Either<String, Integer>, Future<?>> running = new ConcurrentHashMap<>();
  private final AtomicInteger runs = new AtomicInteger();

  /** The files that are followed, as they were when they were last checked. */
  private final Map<Path, Stamp> followed = new ConcurrentHashMap<>();

  private final Set<Path> closedByEditor = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean sweepWaiting = new AtomicBoolean();
  private volatile boolean following;
  private volatile long nextSweepNanos;

  public WorkspaceCheck(
      Client client,
      Workspace workspace,
      OpenDocuments documents,
      DiagnosticDelivery delivery,
      Executor workers) {
    this.client = client;
    this.workspace = workspace;
    this.documents = documents;
    this.delivery = delivery;
    this.workers = workers;
  }

  /** Checks all roots. Cancelling the result, or its progress, stops that. */
  public CompletableFuture<Object> start(@Nullable Either<String, Integer> givenToken) {
    Either<String, Integer> token =
        givenToken != null ? givenToken : Either.forLeft("oiko-" + runs.incrementAndGet());
    CompletableFuture<Object> result = new CompletableFuture<>();
    running.put(token, result);
    return result.completeAsync(
        () -> {
          try (Progress progress =
              Progress.begin(client, givenToken, token, "oiko: checking the workspace")) {
            return run(progress, result::isCancelled);
          } finally {
            running.remove(token);
          }
        },
        workers);
  }

  public void cancel(Either<String, Integer> token) {
    Optional.ofNullable(running.get(token)).ifPresent(run -> run.cancel(false));
  }

  /** Checks again the files that have findings, which new settings may clear. */
  public void applySettings() {
    filesWithFindings().forEach(file -> followed.put(file, new Stamp(-1, -1)));
    sweep();
  }

  /** From now on, the file on the disk counts again. */
  public void closed(String uri) {
    FileUris.toPath(uri)
        .ifPresent(
            file -> {
              closedByEditor.add(file);
              if (followed.containsKey(file)) {
                workers.execute(() -> check(file));
              }
            });
  }

  /**
   * The answer to a pull for a file that is not open. A client pulls once more as it closes one,
   * and keeps that answer, so a file that is not followed then has no findings.
   */
  public CompletableFuture<List<Diagnostic>> pull(String uri) {
    return CompletableFuture.supplyAsync(
        () ->
            FileUris.toPath(uri)
                .filter(file -> followed.containsKey(file) || !closedByEditor.contains(file))
                .map(this::diagnosticsOf)
                .orElse(List.of()),
        workers);
  }

  /** Sweeps if it is time, or if a file with findings has changed. */
  public void lookForChanges() {
    if (following
        && (System.nanoTime() - nextSweepNanos >= 0
            || filesWithFindings().stream().anyMatch(this::hasChanged))) {
      sweep();
    }
  }

  /** Checks the files that are new or changed, and clears those that are gone. */
  public void sweep() {
    if ((following || !followed.isEmpty()) && !sweepWaiting.getAndSet(true)) {
      workers.execute(this::sweepNow);
    }
  }

  private synchronized void sweepNow() {
    sweepWaiting.set(false);
    long start = System.nanoTime();
    Set<Path> files = walk(() -> false, (path, e) -> {});
    long pause =
        Math.max(MIN_SWEEP_PAUSE.toNanos(), SWEEP_PAUSE_FACTOR * (System.nanoTime() - start));
    forgetAllBut(files);
    files.stream()
        .filter(file -> (following || followed.containsKey(file)) && hasChanged(file))
        .forEach(this::check);
    nextSweepNanos = System.nanoTime() + pause;
  }

  private boolean hasChanged(Path file) {
    return !Stamp.of(file).equals(followed.get(file));
  }

  private List<Path> filesWithFindings() {
    return delivery.filesWithFindings().stream()
        .flatMap(uri -> FileUris.toPath(uri).stream())
        .toList();
  }

  private synchronized void forgetAllBut(Set<Path> files) {
    followed.keySet().retainAll(files);
    filesWithFindings().stream()
        .filter(file -> !files.contains(file))
        .forEach(file -> show(file, List.of()));
  }

  private Set<Path> walk(BooleanSupplier cancelled, BiConsumer<Path, IOException> onError) {
    FileWalk walk =
        new FileWalk(
                new Formats(SourceCode.Options.DEFAULT),
                path -> cancelled.getAsBoolean() || workspace.excludes(path.toUri().toString()),
                true,
                onError)
            .takingVendored(file -> workspace.configurationAt(file).checksVendored(file));
    workspace.roots().forEach(walk::add);
    Set<Path> files = new LinkedHashSet<>();
    walk.files().forEach(found -> files.add(found.path().normalize()));
    return files;
  }

  private Summary run(Progress progress, BooleanSupplier cancelled) {
    Set<Path> files = walk(cancelled, this::skip);
    int done = 0;
    int findings = 0;
    for (Path file : files) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      findings += check(file);
      progress.report(++done, files.size());
    }
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    forgetAllBut(files);
    nextSweepNanos = System.nanoTime() + MIN_SWEEP_PAUSE.toNanos();
    following = true;
    client.show(
        MessageType.Info,
        "checked " + done + " files; " + findings + " findings in those that are not open");
    return new Summary(done, findings);
  }

  private synchronized int check(Path file) {
    followed.put(file, Stamp.of(file));
    List<Diagnostic> diagnostics = diagnosticsOf(file);
    if (!documents.isOpen(file)) {
      show(file, diagnostics);
    }
    return diagnostics.size();
  }

  private void show(Path file, List<Diagnostic> diagnostics) {
    if (delivery.store(file.toUri().toString(), diagnostics)) {
      delivery.askToPull();
    }
  }

  private List<Diagnostic> diagnosticsOf(Path file) {
    try {
      if (Files.isRegularFile(file)
          && !workspace.excludes(file.toUri().toString())
          && !documents.isOpen(file)) {
        return diagnose(file);
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      skip(file, e);
    }
    return List.of();
  }

  private List<Diagnostic> diagnose(Path file) throws IOException {
    Configuration configuration = workspace.configurationAt(file);
    Severity chosen = configuration.setupOf(file).minSeverityOr(Severity.INFO);
    // Hints on files that are not open would only fill the list of problems.
    Linter linter = Linter.of(configuration, chosen == Severity.HINT ? Severity.INFO : chosen);
    Optional<FileContent> source = linter.read(new FileWalk.Found(file.toString(), file, false));
    return source.isEmpty()
        ? List.of()
        : new Positions(LineIndex.of(source.get().text()), client.encoding())
            .diagnostics(linter.check(source.get()).findings());
  }

  private void skip(Path file, Throwable e) {
    String reason =
        e instanceof IOException failure ? Problems.reason(failure) : Problems.describe(e);
    client
        .remote()
        .logMessage(
            new MessageParams(MessageType.Warning, "oiko: " + file + " is not checked: " + reason));
  }
}
