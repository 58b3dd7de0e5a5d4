import { commands, env, type ExtensionContext, type LogOutputChannel, Uri, window, workspace } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { createClient } from './client';
import { findJava, MissingJavaError } from './java';
import { DeepModel } from './model';
import { javaSetting } from './settings';
import { Status } from './status';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const status = new Status();
  const log = window.createOutputChannel('oiko', { log: true });
  const model = new DeepModel(context, log);
  // One start at a time, so that no server is left behind.
  let starting = Promise.resolve();
  const restart = (): Promise<void> => (starting = starting.then(() => start(context, status, log)));
  context.subscriptions.push(
    status,
    log,
    commands.registerCommand('oiko.restart', restart),
    commands.registerCommand('oiko.installDeepModel', () => model.install()),
    commands.registerCommand('oiko.showLog', () => {
      log.show();
    }),
    workspace.onDidChangeConfiguration((change) => (change.affectsConfiguration('oiko.javaPath') ? restart() : undefined)),
  );
  await restart();
  if (client?.isRunning()) {
    model.offer().catch((error: unknown) => {
      log.warn(`The deep model cannot be offered: ${String(error)}`);
    });
  }
}

export async function deactivate(): Promise<void> {
  const old = client;
  client = undefined;
  // A server that has crashed cannot be stopped, and need not be.
  await old?.dispose().catch(() => undefined);
}

async function start(context: ExtensionContext, status: Status, log: LogOutputChannel): Promise<void> {
  await deactivate();
  status.show('starting');
  try {
    client = createClient(context, await findJava(javaSetting(), context.asAbsolutePath('dist/runtime')), log);
    client.onDidChangeState(({ newState }) => {
      status.show(newState === State.Running ? 'running' : newState === State.Starting ? 'starting' : 'stopped');
    });
    await client.start();
  } catch (error) {
    status.show('stopped');
    if (error instanceof MissingJavaError) {
      void offerJava(error.message);
    } else {
      void window.showErrorMessage(error instanceof Error ? error.message : String(error));
    }
  }
}

async function offerJava(message: string): Promise<void> {
  const choice = await window.showErrorMessage(message, 'Get Java', 'Open the Setting');
  if (choice === 'Get Java') {
    await env.openExternal(Uri.parse('https://adoptium.net/'));
  } else if (choice) {
    // In a remote window, the user's own settings do not hold the paths of that machine.
    await commands.executeCommand(env.remoteName ? 'workbench.action.openRemoteSettings' : 'workbench.action.openSettings', { query: 'oiko.javaPath' });
  }
}
