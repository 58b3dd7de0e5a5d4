package dev.oiko.lsp.client;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DiagnosticWorkspaceCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationCapabilities;
import org.eclipse.lsp4j.GeneralClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor, and what it has said that it can do. */
public final class Client {
  private final LanguageClient remote;
  private final ClientCapabilities capabilities;
  private final PositionEncoding encoding;

  public Client(LanguageClient remote, @Nullable ClientCapabilities capabilities) {
    this.remote = remote;
    this.capabilities = Objects.requireNonNullElseGet(capabilities, ClientCapabilities::new);
    this.encoding =
        PositionEncoding.negotiate(
            Optional.ofNullable(this.capabilities.getGeneral())
                .map(GeneralClientCapabilities::getPositionEncodings)
                .orElse(List.of()));
  }

  public LanguageClient remote() {
    return remote;
  }

  public PositionEncoding encoding() {
    return encoding;
  }

  public boolean pullsDiagnostics() {
    return textDocument().map(TextDocumentClientCapabilities::getDiagnostic).isPresent();
  }

  public boolean pullsAgainWhenAsked() {
    return workspace()
        .map(WorkspaceClientCapabilities::getDiagnostics)
        .map(DiagnosticWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  public boolean answersConfiguration() {
    return workspace().map(WorkspaceClientCapabilities::getConfiguration).orElse(false);
  }

  public boolean registersForConfiguration() {
    return workspace()
        .map(WorkspaceClientCapabilities::getDidChangeConfiguration)
        .map(DidChangeConfigurationCapabilities::getDynamicRegistration)
        .orElse(false);
  }

  boolean showsProgress() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getWorkDoneProgress)
        .orElse(false);
  }

  public boolean showsMarkdown() {
    return textDocument()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .flatMap(preferred -> preferred.stream().findFirst())
        .filter(MarkupKind.MARKDOWN::equals)
        .isPresent();
  }

  /** Without this, a code action can only be a command. */
  public boolean takesActionLiterals() {
    return codeActions().map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent();
  }

  public boolean knowsPreferredActions() {
    return codeActions().map(CodeActionCapabilities::getIsPreferredSupport).orElse(false);
  }

  public boolean appliesEdits() {
    return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  private Optional<CodeActionCapabilities> codeActions() {
    return textDocument().map(TextDocumentClientCapabilities::getCodeAction);
  }

  public void show(MessageType type, String message) {
    remote.showMessage(new MessageParams(type, "oiko: " + message));
  }

  private Optional<TextDocumentClientCapabilities> textDocument() {
    return Optional.ofNullable(capabilities.getTextDocument());
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(capabilities.getWorkspace());
  }
}
