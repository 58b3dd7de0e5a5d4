import { join } from 'node:path';
import { type ExtensionContext, type LogOutputChannel, Uri } from 'vscode';
import { ErrorAction, type ErrorHandler, type InitializeParams, LanguageClient } from 'vscode-languageclient/node';
import { jvmArguments, jvmEnvironment } from './jvm';
import { serverSettings } from './settings';

/** The client gives up on a server that crashes more often than this within three minutes. */
const MAX_RESTARTS = 4;

/** Has findings pushed. They would be pulled only for documents in tabs, and the box for a commit message has none. */
class PushedClient extends LanguageClient {
  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    delete params.capabilities.textDocument?.diagnostic;
  }
}

export function createClient(context: ExtensionContext, java: string, log: LogOutputChannel): LanguageClient {
  const args = [...jvmArguments(java, context.asAbsolutePath('dist/oiko.jar'), join(context.globalStorageUri.fsPath, 'classes')), 'lsp'];
  const client = new PushedClient(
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
      outputChannel: log,
      middleware: {
        workspace: {
          // A change of oiko.javaPath stops this client before it can tell its server, which is no error.
          didChangeConfiguration: (sections, next) => next(sections).catch(() => undefined),
          configuration: ({ items }) => items.map(({ scopeUri }) => serverSettings(scopeUri ? Uri.parse(scopeUri) : undefined)),
        },
      },
    },
  );
  const restarts: ErrorHandler = client.createDefaultErrorHandler(MAX_RESTARTS);
  return client;
}
