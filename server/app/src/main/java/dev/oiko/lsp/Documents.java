package dev.oiko.lsp;

import dev.oiko.check.Document;
import dev.oiko.check.Formats;
import dev.oiko.check.Languages;
import dev.oiko.check.UnknownLanguageException;
import dev.oiko.fst.FstFormatException;
import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.workspace.DictionaryRoots;
import dev.oiko.workspace.Problems;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * The open documents. Messages arrive on one thread, which only edits the text. Checking,
 * publishing and answering happen in order on another, the checker's.
 */
final class Documents implements TextDocumentService {
  private final Supplier<LanguageClient> client;
  private final Executor checker;
  private ClientOptions options = ClientOptions.DEFAULTS;
  private Formats formats = new Formats(options.source());
  private Languages languages = new Languages(List.of());
  private @Nullable Language language;
  private final Map<String, OpenDocument> open = new HashMap<>();

  Documents(Supplier<LanguageClient> client, Executor checker) {
    this.client = client;
    this.checker = checker;
  }

  void configure(ClientOptions newOptions) {
    options = newOptions;
    formats = new Formats(options.source());
    languages = new Languages(DictionaryRoots.after(options.dictionaries()));
  }

  /** The chosen language; if that cannot be loaded, the user is told and gets the default. */
  private Language language() {
    if (language == null) {
      try {
        language = languages.get(options.language());
      } catch (UnknownLanguageException | FstFormatException | UncheckedIOException e) {
        client
            .get()
            .showMessage(new MessageParams(MessageType.Error, "oiko: " + Problems.describe(e)));
        language = languages.get(Languages.AUTO);
      }
    }
    return language;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Format<?> format =
        formats
            .find(item.getLanguageId(), item.getUri(), item.getText())
            .orElseGet(formats::plainText);
    Document checked = new Document(format, language(), languages);
    OpenDocument document = new OpenDocument(item, checked);
    OpenDocument replaced = open.put(item.getUri(), document);
    if (replaced != null) {
      replaced.close();
    }
    checker.execute(() -> publish(document));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    OpenDocument document = open.get(params.getTextDocument().getUri());
    if (document != null
        && document.change(params.getTextDocument().getVersion(), params.getContentChanges())) {
      checker.execute(() -> publish(document));
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    OpenDocument document = open.remove(params.getTextDocument().getUri());
    if (document != null) {
      document.close();
      checker.execute(
          () ->
              client
                  .get()
                  .publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of())));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    OpenDocument document = open.get(params.getTextDocument().getUri());
    if (document == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    int version = document.version();
    // This runs after the check of that version, unless a newer edit has made both pointless.
    return CompletableFuture.supplyAsync(
        () -> document.resultFor(version).map(r -> QuickFixes.at(params, r)).orElse(List.of()),
        checker);
  }

  private void publish(OpenDocument document) {
    try {
      document.check().map(Protocol::diagnostics).ifPresent(client.get()::publishDiagnostics);
    } catch (RuntimeException e) {
      Problems.traceIfAsked(e);
      String message = "oiko cannot check " + document.uri() + ": " + Problems.describe(e);
      client.get().logMessage(new MessageParams(MessageType.Error, message));
    }
  }
}
