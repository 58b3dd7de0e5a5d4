package dev.oiko.lsp;

import dev.oiko.check.Finding;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The code actions for a place in a document. */
final class QuickFixes {
  /** A selection may hold thousands of findings, and each costs a search. */
  private static final int MAX_FINDINGS = 10;

  private QuickFixes() {}

  /**
   * The fixes for the findings that the request's range touches. The diagnostics that the client
   * sends back are not used: Neovim sends all of the line's, with columns in bytes.
   */
  static List<Either<Command, CodeAction>> at(
      CodeActionParams request, OpenDocument.Result result) {
    List<String> only = request.getContext() == null ? null : request.getContext().getOnly();
    if (only != null && !only.isEmpty() && !only.contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    int start = Protocol.offset(result.lines(), request.getRange().getStart());
    int end = Protocol.offset(result.lines(), request.getRange().getEnd());
    return result.findings().stream()
        .filter(finding -> finding.start() <= end && start <= finding.end())
        .limit(MAX_FINDINGS)
        .flatMap(finding -> actions(result, finding).stream())
        .map(Either::<Command, CodeAction>forRight)
        .toList();
  }

  private static List<CodeAction> actions(OpenDocument.Result result, Finding finding) {
    List<CodeAction> actions =
        finding.suggestions().stream().map(fix -> action(result, finding, fix)).toList();
    if (finding.isSure()) {
      actions.get(0).setIsPreferred(true);
    }
    return actions;
  }

  private static CodeAction action(OpenDocument.Result result, Finding finding, String fix) {
    TextEdit edit = new TextEdit(Protocol.range(result.lines(), finding), fix);
    CodeAction action = new CodeAction("Change to “" + fix.replaceAll("\\s+", " ") + "”");
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Protocol.diagnostic(result.lines(), finding)));
    action.setEdit(new WorkspaceEdit(Map.of(result.uri(), List.of(edit))));
    return action;
  }
}
