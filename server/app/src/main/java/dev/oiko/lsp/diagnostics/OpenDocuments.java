package dev.oiko.lsp.diagnostics;

import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.document.CheckedVersion;
import dev.oiko.lsp.document.DocumentVersion;
import dev.oiko.lsp.document.OpenDocument;
import dev.oiko.lsp.workspace.Workspace;
import dev.oiko.workspace.FileUris;
import dev.oiko.workspace.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/**
 * The open documents. Messages arrive on one thread, which only edits the text. Checks and answers
 * run on others, so a long check holds up neither the edits nor another document.
 */
public final class OpenDocuments {
  private final Client client;
  private final Workspace workspace;
  private final DiagnosticDelivery delivery;
  private final Executor workers;
  private final SlowReader slowReader;
  private final Map<String, OpenDocument> open = new ConcurrentHashMap<>();

  /** The documents whose check has failed, of which the user is told only once. */
  private final Set<String> failed = ConcurrentHashMap.newKeySet();

  public OpenDocuments(
      Client client, Workspace workspace, DiagnosticDelivery delivery, Executor workers) {
    this.client = client;
    this.workspace = workspace;
    this.delivery = delivery;
    this.workers = workers;
    this.slowReader = new SlowReader(workers, delivery, this::report);
  }

  public void open(TextDocumentItem item) {
    OpenDocument document = new OpenDocument(item, workspace, client.encoding());
    OpenDocument replaced = open.put(item.getUri(), document);
    if (replaced != null) {
      replaced.close();
    }
    FileUris.toPath(item.getUri())
        .ifPresent(file -> delivery.store(file.toUri().toString(), List.of()));
    schedule(document);
  }

  public void change(
      VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    OpenDocument document = open.get(id.getUri());
    if (document != null) {
      document.change(
          Objects.requireNonNullElse(id.getVersion(), document.version().number() + 1), changes);
      schedule(document);
    }
  }

  public void close(String uri) {
    OpenDocument document = open.remove(uri);
    if (document != null) {
      document.close();
      failed.remove(uri);
      delivery.clear(uri);
    }
  }

  public List<String> uris() {
    return List.copyOf(open.keySet());
  }

  public boolean isAt(String uri, int version) {
    OpenDocument document = open.get(uri);
    return document != null && document.version().number() == version;
  }

  boolean isOpen(Path file) {
    return open.keySet().stream().anyMatch(uri -> FileUris.toPath(uri).equals(Optional.of(file)));
  }

  /** Checks again the documents whose settings have changed. It is done when they are delivered. */
  public CompletableFuture<Void> applySettings() {
    CompletableFuture<?>[] checks =
        open.values().stream()
            .map(document -> CompletableFuture.runAsync(() -> check(document), workers))
            .toArray(CompletableFuture<?>[]::new);
    delivery.askToPull();
    return CompletableFuture.allOf(checks);
  }

  private void schedule(OpenDocument document) {
    if (document.needsScheduling()) {
      workers.execute(() -> check(document));
    }
  }

  private void check(OpenDocument document) {
    try {
      document.checkNewest(
          checked -> {
            delivery.deliver(document, checked);
            slowReader.read(document, checked.version());
          });
    } catch (RuntimeException | VirtualMachineError e) {
      report(document, e);
    }
  }

  /** Answers a request about the version that the editor has now, once that is checked. */
  public <T> CompletableFuture<Optional<T>> ask(
      TextDocumentIdentifier id, Function<CheckedVersion, Optional<T>> question) {
    OpenDocument document = open.get(id.getUri());
    if (document == null) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    DocumentVersion version = document.version();
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return document.ask(version, question);
          } catch (RuntimeException | VirtualMachineError e) {
            report(document, e);
            return Optional.empty();
          }
        },
        workers);
  }

  /** The diagnostics for a pull. If an edit overtakes the request, those of the newer version. */
  public CompletableFuture<List<Diagnostic>> pull(TextDocumentIdentifier id) {
    OpenDocument document = open.get(id.getUri());
    if (document == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    DocumentVersion version = document.version();
    return ask(id, Optional::of)
        .thenCompose(
            checked ->
                checked.isPresent()
                    ? delivery.pull(document, checked.get())
                    : document.isAt(version)
                        ? CompletableFuture.completedFuture(List.of())
                        : pull(id));
  }

  private void report(OpenDocument document, Throwable e) {
    if (failed.add(document.uri())) {
      Problems.traceIfAsked(e);
      client.show(
          MessageType.Error, "cannot check " + document.uri() + ": " + Problems.describe(e));
    }
  }
}
