package dev.oiko.lsp.features;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.document.CheckedVersion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Code actions for a client that takes only commands. An edit travels in the command's argument,
 * and the server then asks the client to apply it.
 */
public final class EditCommands {
  public static final String APPLY_EDIT = "oiko.applyEdit";

  /** The edits for one version of a document. */
  public record Edit(String uri, int version, List<TextEdit> edits) {}

  private EditCommands() {}

  /** Nothing, for an edit that the client could not be asked to apply. */
  public static Optional<Command> of(CodeAction action, CheckedVersion checked, Client client) {
    if (action.getEdit() == null) {
      return Optional.of(action.getCommand());
    }
    Edit edit =
        new Edit(
            checked.uri(),
            checked.version().number(),
            requireNonNull(action.getEdit().getChanges().get(checked.uri())));
    return client.appliesEdits()
        ? Optional.of(new Command(action.getTitle(), APPLY_EDIT, List.of(edit)))
        : Optional.empty();
  }

  /** The argument of such a command. It throws the protocol's error if there is none. */
  public static Edit read(ExecuteCommandParams params) {
    try {
      if (params.getArguments() != null
          && params.getArguments().size() == 1
          && params.getArguments().get(0) instanceof JsonObject argument
          && Stream.of("uri", "version", "edits")
              .allMatch(key -> argument.has(key) && !argument.get(key).isJsonNull())) {
        return new Gson().fromJson(argument, Edit.class);
      }
    } catch (JsonParseException e) {
      // It is refused below.
    }
    throw failure(ResponseErrorCode.InvalidParams, "expected the argument of a code action");
  }

  /** Has the client apply the edit, if its document is still as it was. */
  public static CompletableFuture<@Nullable Object> apply(
      Edit edit, boolean isCurrent, Client client) {
    if (!isCurrent) {
      throw failure(
          ResponseErrorCode.ContentModified, "the document has changed since the fix was offered");
    } else if (!client.appliesEdits()) {
      throw failure(
          ResponseErrorCode.RequestFailed, "the editor has not said that it applies edits");
    }
    return client
        .remote()
        .applyEdit(new ApplyWorkspaceEditParams(new WorkspaceEdit(Map.of(edit.uri, edit.edits))))
        .thenApply(response -> null);
  }

  private static ResponseErrorException failure(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, "oiko: " + message, null));
  }
}
