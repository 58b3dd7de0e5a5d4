// Real VS Code with the packaged extension: code-server on the loopback address, shown in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const codeServer = join(import.meta.dirname, 'node_modules/.bin/code-server');
const chromium = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium')).find(existsSync);

export const PLAIN = { vsix: join(import.meta.dirname, '../oiko.vsix'), script: 'package' };
export const WITH_RUNTIME = { vsix: join(import.meta.dirname, `../oiko-${process.platform}-${process.arch}.vsix`), script: 'package:runtime' };

/** Why a package cannot be tested; false if it can. */
export const missing = ({ vsix, script }) =>
  (!existsSync(codeServer) && 'code-server is missing; run e2e/install.sh') ||
  (!existsSync(vsix) && `${vsix} is missing; run npm run ${script}`) ||
  (!chromium && 'chromium is missing');

export async function until(what, condition) {
  for (const deadline = Date.now() + 90_000; !(await condition()); await sleep(200)) {
    if (Date.now() > deadline) throw new Error(`timed out waiting for ${what}`);
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Fills a folder with links to all programs on the path but Java. */
function pathWithoutJava(folder) {
  const programs = process.env.PATH.split(delimiter).filter(existsSync).flatMap((from) => readdirSync(from).map((name) => [name, join(from, name)]));
  mkdirSync(folder);
  for (const [name, program] of new Map(programs.reverse())) {
    if (name !== 'java') symlinkSync(program, join(folder, name));
  }
  return folder;
}

/** Opens a new, untrusted folder with the files, and shows the first of them. */
export async function openVsCode(test, { vsix }, files, { hasJava = true } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'oiko-vscode-'));
  const project = join(home, 'project');
  const userSettings = join(home, 'data/User/settings.json');
  mkdirSync(join(project, '.vscode'), { recursive: true });
  mkdirSync(join(userSettings, '..'), { recursive: true });
  Object.entries(files(home)).forEach(([name, text]) => writeFileSync(join(project, name), text));
  execFileSync('git', ['init', '--quiet', project]);
  writeFileSync(userSettings, JSON.stringify({
    'workbench.startupEditor': 'none',
    'workbench.colorTheme': 'Default Dark Modern',
    'security.workspace.trust.startupPrompt': 'never',
    'security.workspace.trust.banner': 'never',
    // The offer of the deep model would cover what the tests look at.
    'oiko.deep': false,
    'editor.minimap.enabled': false,
    'editor.fontSize': 16,
  }));

  const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: join(home, 'config'), EXTENSIONS_GALLERY: '{}' };
  // Without VSCODE_CLI, the editor would ask a login shell for the path, and so get Java back.
  if (!hasJava) Object.assign(env, { PATH: pathWithoutJava(join(home, 'bin')), JAVA_HOME: undefined, VSCODE_CLI: '1' });
  const common = ['--config', join(home, 'code-server.yaml'), '--user-data-dir', join(home, 'data')];
  execFileSync(codeServer, [...common, '--install-extension', vsix], { env });
  const host = `127.0.0.1:${await freePort()}`;
  const flags = ['--bind-addr', host, '--auth', 'none', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  const server = spawn(codeServer, [...common, ...flags], { env, detached: true, stdio: 'ignore' });
  let browser;
  test.after(async () => {
    await browser?.close();
    process.kill(-server.pid, 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  await until('code-server', () => fetch(`http://${host}/healthz`).then((reply) => reply.ok, () => false));

  browser = await (await import('playwright-core')).chromium.launch({
    executablePath: chromium,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1100, height: 560 } });
  page.setDefaultTimeout(90_000);
  const payload = JSON.stringify([['openFile', `vscode-remote://${host}${project}/${Object.keys(files(home))[0]}`]]);
  await page.goto(`http://${host}/?folder=${project}&payload=${encodeURIComponent(payload)}`);
  return { page, home, project, processGroup: server.pid };
}
