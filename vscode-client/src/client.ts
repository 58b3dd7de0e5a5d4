import { join } from 'node:path';
import { type ExtensionContext, type LogOutputChannel, Uri } from 'vscode';
import { ErrorAction, type ErrorHandler, LanguageClient } from 'vscode-languageclient/node';
import { jvmArguments, jvmEnvironment } from './jvm';
import { serverSettings } from './settings';

/** The client gives up on a server that crashes more often than this within three minutes. */
const MAX_RESTARTS = 4;

export function createClient(context: ExtensionContext, java: string, log: LogOutputChannel): LanguageClient {
  const args = [...jvmArguments(java, context.asAbsolutePath('dist/oiko.jar'), join(context.globalStorageUri.fsPath, 'classes')), 'lsp'];
  const client = new LanguageClient(
    'oiko',
    'oiko',
    // The JVM reads option files in its folder, so that must not be the workspace.
    { command: java, args, options: { cwd: context.extensionPath, env: jvmEnvironment() } },
    {
      documentSelector: [{ scheme: 'file' }, { scheme: 'untitled' }, { language: 'scminput' }, { scheme: 'vscode-notebook-cell' }],
      errorHandler: {
        // A write to a server that has just crashed fails. By default that stops the client for good, before it can restart the server.
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => restarts.closed(),
      },
      diagnosticPullOptions: { onChange: true, onFocus: true },
      outputChannel: log,
      middleware: {
        workspace: {
          configuration: ({ items }) => items.map(({ scopeUri }) => serverSettings(scopeUri ? Uri.parse(scopeUri) : undefined)),
        },
      },
    },
  );
  const restarts: ErrorHandler = client.createDefaultErrorHandler(MAX_RESTARTS);
  return client;
}
