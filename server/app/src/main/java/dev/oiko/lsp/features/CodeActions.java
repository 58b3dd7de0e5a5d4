package dev.oiko.lsp.features;

import dev.oiko.finding.Finding;
import dev.oiko.lint.ProjectLinks;
import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.client.Positions;
import dev.oiko.lsp.document.CheckedVersion;
import dev.oiko.lsp.workspace.SettingsCommands;
import dev.oiko.workspace.FileUris;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The code actions for a place in a document. */
public final class CodeActions {
  public static final String FIX_ALL = CodeActionKind.SourceFixAll + ".oiko";

  /** A selection may hold thousands of findings, and each costs a search. */
  private static final int MAX_FINDINGS = 10;

  private final CheckedVersion checked;
  private final boolean inProject;
  private final Client client;
  private final Positions positions;

  public CodeActions(CheckedVersion checked, boolean inProject, Client client) {
    this.client = client;
    this.checked = checked;
    this.inProject = inProject;
    this.positions = checked.positions();
  }

  /**
   * The actions for the findings that the request's range touches. The diagnostics that the client
   * sends back are not used: Neovim sends all of the line's, with columns in bytes.
   */
  public List<Either<Command, CodeAction>> at(CodeActionParams request) {
    List<String> only =
        Optional.ofNullable(request.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
    List<Finding> here =
        checked
            .at(
                positions.offset(request.getRange().getStart()),
                positions.offset(request.getRange().getEnd()))
            .limit(MAX_FINDINGS)
            .toList();
    Map<String, CodeAction> actions = new LinkedHashMap<>();
    if (only.isEmpty() || includes(only, CodeActionKind.QuickFix)) {
      here.forEach(
          finding ->
              fixes(finding).forEach(fix -> actions.put(finding.start() + fix.getTitle(), fix)));
      here.forEach(
          finding ->
              dismissals(finding)
                  .forEach(action -> actions.putIfAbsent(action.getTitle(), action)));
    }
    if (only.isEmpty() ? !here.isEmpty() : includes(only, FIX_ALL)) {
      // Editors list the actions at every move of the cursor, which must not read the project.
      fixAll(only.isEmpty() ? checked.findings() : knowingLinks())
          .ifPresent(action -> actions.put(FIX_ALL, action));
    }
    return client.takesActionLiterals()
        ? actions.values().stream().map(Either::<Command, CodeAction>forRight).toList()
        : actions.values().stream()
            .flatMap(action -> EditCommands.of(action, checked, client).stream())
            .map(Either::<Command, CodeAction>forLeft)
            .toList();
  }

  private static boolean includes(List<String> kinds, String kind) {
    return kinds.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
  }

  private List<CodeAction> fixes(Finding finding) {
    List<String> suggestions = finding.suggestions();
    List<CodeAction> actions = new ArrayList<>();
    for (String fix : suggestions) {
      actions.add(
          withEdits(
              quickFix(fix.isEmpty() ? "Remove" : "Change to " + quote(fix), finding),
              List.of(positions.edit(finding.start(), finding.end(), fix))));
    }
    if (actions.isEmpty()) {
      return actions;
    } else if (finding.isSure() && client.knowsPreferredActions()) {
      actions.get(0).setIsPreferred(true);
    }
    List<TextEdit> everywhere = sameFix(finding, suggestions.get(0));
    if (everywhere.size() > 1) {
      actions.add(
          withEdits(
              quickFix(
                  "Change all " + everywhere.size() + " to " + quote(suggestions.get(0)), finding),
              everywhere));
    }
    return actions;
  }

  /** The fix for each finding on the same text, in that place's own case and markup. */
  private List<TextEdit> sameFix(Finding finding, String fix) {
    String source = sourceOf(finding);
    List<TextEdit> edits = new ArrayList<>();
    for (Finding other : checked.findings()) {
      boolean same =
          finding.isAboutAWord() ? other.isAboutAWord() : other.message().equals(finding.message());
      if (same && other.text().equalsIgnoreCase(finding.text())) {
        (sourceOf(other).equals(source)
                ? Stream.of(fix)
                : other.suggestions().stream().filter(fix::equalsIgnoreCase).limit(1))
            .forEach(text -> edits.add(positions.edit(other.start(), other.end(), text)));
      }
    }
    return edits;
  }

  private String sourceOf(Finding finding) {
    return checked.version().lines().text().substring(finding.start(), finding.end());
  }

  /** The ways to say that a finding is no mistake. */
  private List<CodeAction> dismissals(Finding finding) {
    List<CodeAction> actions = new ArrayList<>();
    if (finding.isAboutAWord()) {
      String word = finding.text().replaceFirst("['’]s$", "");
      if (inProject) {
        actions.add(
            command(
                "Add " + quote(word) + " to the project's words",
                finding,
                SettingsCommands.ADD_TO_PROJECT,
                word));
      }
      actions.add(
          command(
              "Add " + quote(word) + " to my words", finding, SettingsCommands.ADD_TO_USER, word));
    }
    List<TextEdit> directives =
        checked.document().directivesToIgnore(finding).stream()
            .map(
                insertion ->
                    positions.edit(insertion.offset(), insertion.offset(), insertion.text()))
            .toList();
    if (!directives.isEmpty()) {
      actions.add(
          withEdits(quickFix("Ignore " + quote(finding.text()) + " here", finding), directives));
    }
    actions.add(
        command(
            "Turn off the rule " + finding.rule(),
            finding,
            SettingsCommands.DISABLE_RULE,
            finding.rule()));
    return actions;
  }

  /** The project is read afresh, since no message tells of every change to its files. */
  private List<Finding> knowingLinks() {
    ProjectLinks links = new ProjectLinks();
    return FileUris.holder(checked.uri())
        .map(
            file ->
                checked.findings().stream()
                    .map(finding -> links.settle(finding, file, checked.setup().formats()))
                    .toList())
        .orElse(checked.findings());
  }

  private Optional<CodeAction> fixAll(List<Finding> findings) {
    List<TextEdit> edits =
        Finding.sureAndApart(findings).stream()
            .map(
                finding ->
                    positions.edit(finding.start(), finding.end(), finding.suggestions().get(0)))
            .toList();
    CodeAction action = new CodeAction("Apply all sure fixes (" + edits.size() + ")");
    action.setKind(FIX_ALL);
    return edits.isEmpty() ? Optional.empty() : Optional.of(withEdits(action, edits));
  }

  private CodeAction command(String title, Finding finding, String command, String argument) {
    CodeAction action = quickFix(title, finding);
    action.setCommand(new Command(title, command, List.of(argument, checked.uri())));
    return action;
  }

  private CodeAction quickFix(String title, Finding finding) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(positions.diagnostic(finding)));
    return action;
  }

  private CodeAction withEdits(CodeAction action, List<TextEdit> edits) {
    action.setEdit(new WorkspaceEdit(Map.of(checked.uri(), edits)));
    return action;
  }

  private static String quote(String text) {
    return "“" + text.replaceAll("\\s+", " ") + "”";
  }
}
