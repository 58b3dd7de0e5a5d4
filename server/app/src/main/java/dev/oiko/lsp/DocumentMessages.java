package dev.oiko.lsp;

import dev.oiko.lsp.diagnostics.OpenDocuments;
import dev.oiko.lsp.features.CodeActions;
import dev.oiko.lsp.features.Completions;
import dev.oiko.lsp.features.Hovers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The protocol's messages about documents. */
final class DocumentMessages implements TextDocumentService {
  private final Supplier<Session> session;

  DocumentMessages(Supplier<Session> session) {
    this.session = session;
  }

  private OpenDocuments documents() {
    return session.get().documents();
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    Session current = session.get();
    List<String> uris = List.of(params.getTextDocument().getUri());
    current.lookForChanges(current.workspace().foldersAbove(uris)::contains);
    current.workspace().forgetProjects();
    documents().open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents().change(params.getTextDocument(), params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents().close(params.getTextDocument().getUri());
    session.get().workspaceCheck().closed(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.get().workspace().forgetProjects();
    session.get().lookForChanges();
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    boolean inProject =
        session.get().workspace().projectOf(params.getTextDocument().getUri()).isPresent();
    return documents()
        .ask(
            params.getTextDocument(),
            checked ->
                Optional.of(new CodeActions(checked, inProject, session.get().client()).at(params)))
        .thenApply(actions -> actions.orElse(List.of()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Hovers hovers = new Hovers(session.get().client().showsMarkdown());
    return documents()
        .ask(params.getTextDocument(), checked -> hovers.at(checked, params.getPosition()))
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return documents()
        .ask(params.getTextDocument(), checked -> Completions.at(checked, params.getPosition()))
        .thenApply(list -> Either.forRight(list.orElseGet(() -> new CompletionList(List.of()))));
  }

  @Override
  public CompletableFuture<DocumentDiagnosticReport> diagnostic(DocumentDiagnosticParams params) {
    String uri = params.getTextDocument().getUri();
    return (documents().uris().contains(uri)
            ? documents().pull(params.getTextDocument())
            : session.get().workspaceCheck().pull(uri))
        .thenApply(
            items -> new DocumentDiagnosticReport(new RelatedFullDocumentDiagnosticReport(items)));
  }
}
