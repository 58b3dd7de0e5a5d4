package dev.oiko.lsp.workspace;

import com.google.gson.JsonPrimitive;
import dev.oiko.lang.registry.Rules;
import dev.oiko.settings.SettingsEditor;
import dev.oiko.settings.SettingsPaths;
import dev.oiko.settings.WordFile;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The commands that change settings. Each takes a word or a rule's id, and a document's URI. */
public final class SettingsCommands {
  public static final String ADD_TO_PROJECT = "oiko.addToProjectWords";
  public static final String ADD_TO_USER = "oiko.addToUserWords";
  public static final String DISABLE_RULE = "oiko.disableRule";
  public static final String CHECK_WORKSPACE = "oiko.checkWorkspace";
  public static final List<String> ALL =
      List.of(ADD_TO_PROJECT, ADD_TO_USER, DISABLE_RULE, CHECK_WORKSPACE);

  private SettingsCommands() {}

  /** Runs one, and throws the protocol's error if it cannot. */
  public static void run(ExecuteCommandParams params, Workspace workspace) {
    String subject = argument(params, 0);
    String uri = argument(params, 1);
    try {
      switch (params.getCommand()) {
        case ADD_TO_PROJECT ->
            add(
                subject,
                SettingsPaths.projectWords(
                    workspace
                        .projectOf(uri)
                        .orElseThrow(
                            () ->
                                failure(
                                    ResponseErrorCode.RequestFailed,
                                    "the document is in no project"))));
        case ADD_TO_USER -> add(subject, workspace.userWords());
        case DISABLE_RULE ->
            SettingsEditor.turnOff(
                workspace.settingsFileOf(uri),
                Rules.find(subject)
                    .orElseThrow(
                        () ->
                            failure(
                                ResponseErrorCode.InvalidParams, "unknown rule '" + subject + "'"))
                    .id());
        default ->
            throw failure(
                ResponseErrorCode.InvalidParams, "unknown command '" + params.getCommand() + "'");
      }
    } catch (IOException e) {
      throw failure(ResponseErrorCode.RequestFailed, Problems.describe(e));
    }
  }

  private static void add(String word, SettingsPaths.Target list) throws IOException {
    if (!WordFile.canHold(word)) {
      throw failure(ResponseErrorCode.InvalidParams, "expected one word, found '" + word + "'");
    }
    WordFile.add(list, List.of(word));
  }

  private static String argument(ExecuteCommandParams params, int index) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive text
        ? text.getAsString()
        : "";
  }

  private static ResponseErrorException failure(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, "oiko: " + message, null));
  }
}
