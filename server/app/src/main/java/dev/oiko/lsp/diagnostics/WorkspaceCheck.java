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
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.FileUris;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Checks the files that are not open. Their hints are left out, since nobody is reading them. */
public final class WorkspaceCheck {
  /** The result of the command. */
  record Summary(int files, int findings) {}

  private final Client client;
  private final Workspace workspace;
  private final OpenDocuments documents;
  private final DiagnosticDelivery delivery;
  private final Executor workers;
  private final Map<Either<String, Integer>, Future<?>> running = new ConcurrentHashMap<>();
  private final AtomicInteger runs = new AtomicInteger();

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
    workers.execute(
        () ->
            delivery
                .filesWithFindings()
                .forEach(uri -> FileUris.toPath(uri).ifPresent(this::check)));
  }

  private Summary run(Progress progress, BooleanSupplier cancelled) {
    FileWalk walk =
        new FileWalk(
                new Formats(SourceCode.Options.DEFAULT),
                path -> cancelled.getAsBoolean() || workspace.excludes(path.toUri().toString()),
                true,
                this::skip)
            .takingVendored(file -> workspace.configurationAt(file).checksVendored(file));
    workspace.roots().forEach(walk::add);
    Set<Path> files = new LinkedHashSet<>();
    walk.files().forEach(found -> files.add(found.path().normalize()));
    delivery.filesWithFindings().forEach(uri -> FileUris.toPath(uri).ifPresent(files::add));
    int done = 0;
    int findings = 0;
    for (Path file : files) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      findings += check(file);
      progress.report(++done, files.size());
    }
    delivery.askToPull();
    client.show(
        MessageType.Info,
        "checked " + done + " files; " + findings + " findings in those that are not open");
    return new Summary(done, findings);
  }

  private synchronized int check(Path file) {
    String uri = file.toUri().toString();
    List<Diagnostic> diagnostics = List.of();
    try {
      if (Files.isRegularFile(file) && !workspace.excludes(uri) && !documents.isOpen(file)) {
        diagnostics = diagnose(file);
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      skip(file, e);
    }
    if (!documents.isOpen(file)) {
      delivery.store(uri, diagnostics);
    }
    return diagnostics.size();
  }

  private List<Diagnostic> diagnose(Path file) throws IOException {
    Linter linter = Linter.of(workspace.configurationAt(file), Severity.INFO);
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
