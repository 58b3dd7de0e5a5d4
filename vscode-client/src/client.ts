import { join } from 'node:path';
import { type ExtensionContext, type LogOutputChannel, Uri } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { jvmArguments } from './jvm';
import { serverSettings } from './settings';

/** The client gives up on a server that crashes more often than this within three minutes. */
const MAX_RESTARTS = 4;

export function createClient(context: ExtensionContext, java: string, log: LogOutputChannel): LanguageClient {
  const args = [...jvmArguments(java, context.asAbsolutePath('dist/oiko.jar'), join(context.globalStorageUri.fsPath, 'classes')), 'lsp'];
  return new LanguageClient(
    'oiko',
    'oiko',
    // The JVM reads option files in its folder, so that must not be the workspace.
    { command: java, args, options: { cwd: context.extensionPath } },
    {
      documentSelector: [{ scheme: 'file' }, { scheme: 'untitled' }, { language: 'scminput' }, { scheme: 'vscode-notebook-cell' }],
      connectionOptions: { maxRestartCount: MAX_RESTARTS },
      diagnosticPullOptions: { onChange: true, onFocus: true },
      outputChannel: log,
      middleware: {
        workspace: {
          configuration: ({ items }) => items.map(({ scopeUri }) => serverSettings(scopeUri ? Uri.parse(scopeUri) : undefined)),
        },
      },
    },
  );
}
