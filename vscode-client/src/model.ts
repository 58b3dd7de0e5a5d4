import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { type CancellationToken, type ExtensionContext, type LogOutputChannel, ProgressLocation, window, workspace } from 'vscode';
import { findJava } from './java';
import { jvmEnvironment } from './jvm';
import { javaSetting } from './settings';

/** The key of the extension's version that last looked for the model. It is unset until the offer is made. */
const LOOKED_IN = 'deepModelLookedForIn';

interface Outcome {
  status: number | null;
  lines: string[];
}

/** Offers and installs the deep model. The server notices by itself when it is there. */
export class DeepModel {
  private installing?: Promise<void>;

  constructor(
    private readonly context: ExtensionContext,
    private readonly log: LogOutputChannel,
  ) {}

  /** Offers a missing model only once. One that an update has left behind is offered once for that update. */
  async offer(): Promise<void> {
    const { version } = this.context.extension.packageJSON as { version: string };
    const lookedIn = this.context.globalState.get<string>(LOOKED_IN);
    if (lookedIn === version || workspace.getConfiguration('oiko').get('deep') === false) {
      return;
    }
    const { lines } = await this.run('status');
    const field = (name: string): string | undefined => lines.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
    const state = field('state');
    if (state === undefined) {
      return;
    }
    await this.context.globalState.update(LOOKED_IN, version);
    if (state === 'installed' || (state === 'missing' && lookedIn !== undefined)) {
      return;
    }
    const reason = state === 'missing' ? 'oiko finds more mistakes of grammar with its deep model, which runs on this machine.' : `oiko's deep model is ${state}.`;
    const size = field('download') ?? '0 MB';
    const cost = size === '0 MB' ? 'It needs no download.' : `It is a download of ${size}.`;
    if ((await window.showInformationMessage(`${reason} ${cost}`, 'Install', 'No, Thanks')) === 'Install') {
      await this.install();
    }
  }

  /** A second call joins the installation that is under way. */
  install(): Promise<void> {
    this.installing ??= this.installWithProgress()
      .catch((error: unknown) => void window.showErrorMessage(error instanceof Error ? error.message : String(error)))
      .finally(() => (this.installing = undefined));
    return this.installing;
  }

  private async installWithProgress(): Promise<void> {
    await window.withProgress({ location: ProgressLocation.Notification, title: "oiko's deep model", cancellable: true }, async (progress, token) => {
      let downloaded = 0;
      const { status, lines } = await this.run('install', token, (line) => {
        const percent = Number(/^downloading: (\d+)%$/.exec(line)?.[1] ?? downloaded);
        progress.report({ message: line, increment: Math.max(0, percent - downloaded) });
        downloaded = Math.max(downloaded, percent);
      });
      if (status === 0) {
        void window.showInformationMessage("oiko's deep model is installed.");
      } else if (!token.isCancellationRequested) {
        throw new Error(lines.at(-1) ?? 'oiko: the deep model could not be installed');
      }
    });
  }

  /** Runs `oiko model`, and gathers the lines of both its outputs. */
  private async run(command: string, token?: CancellationToken, onLine?: (line: string) => void): Promise<Outcome> {
    const java = await findJava(javaSetting(), this.context.asAbsolutePath('dist/runtime'));
    // A workspace has no say in the proxy.
    const proxy = workspace.getConfiguration('http').inspect<string>('proxy')?.globalValue;
    const child = spawn(java, ['-jar', this.context.asAbsolutePath('dist/oiko.jar'), 'model', command], {
      // The JVM reads option files in its folder, so that must not be the workspace.
      cwd: this.context.extensionPath,
      env: { ...jvmEnvironment(), ...(proxy ? { https_proxy: proxy } : {}) },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    token?.onCancellationRequested(() => child.kill());
    const lines: string[] = [];
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        lines.push(line);
        this.log.debug(line);
        onLine?.(line);
      });
    }
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => {
        resolve({ status, lines });
      });
    });
  }
}
