import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { missing, openVsCode, PLAIN, until, WITH_RUNTIME } from './vscode.mjs';

const NOTES = `# Release notes

😀 Clients now recieve an event when a gRPC stream closes.
Set \`retry_backoff\` in the kubeconfig to tune it.

The old queue is replaced by the new prioriti scheduler.
`;

const files = (home) => ({
  'notes.md': NOTES,
  '.vscode/settings.json': JSON.stringify({ 'oiko.javaPath': join(home, 'no-such-java') }),
});

const needing = (extension) => ({ skip: process.env.CI !== 'true' && missing(extension) });

test('with no Java, the package with a runtime underlines typos', needing(WITH_RUNTIME), async (t) => {
  assert.equal(missing(WITH_RUNTIME), false);
  const { page, processGroup } = await openVsCode(t, WITH_RUNTIME, files, { hasJava: false });
  await until('2 underlines', async () => (await page.locator('.squiggly-warning').count()) === 2);
  const server = execFileSync('pgrep', ['-a', '-g', String(processGroup), '-f', 'oiko.jar lsp'], { encoding: 'utf8' });
  assert.match(server, /^\d+ \S+\/dist\/runtime\/bin\/java /);
});

test('with no Java, the plain package says what to install', needing(PLAIN), async (t) => {
  assert.equal(missing(PLAIN), false);
  const { page } = await openVsCode(t, PLAIN, files, { hasJava: false });
  await page.getByText('oiko needs Java 17 or newer, but none was found').first().waitFor();
});

test('the packaged extension in VS Code', needing(PLAIN), async (t) => {
  assert.equal(missing(PLAIN), false);
  const { page, project, processGroup } = await openVsCode(t, PLAIN, files);
  const underlines = page.locator('.squiggly-warning');
  const underlined = (count) => until(`${count} underlines`, async () => (await underlines.count()) === count);
  const text = async () => (await page.locator('.view-lines').first().innerText()).replaceAll('\u00a0', ' ');

  async function actionsOfFirstFinding(title, editor = page) {
    const action = page.locator('.action-widget .monaco-list-row', { hasText: title });
    await until('the quick fixes', async () => {
      const box = await editor.locator('.squiggly-warning').first().boundingBox();
      await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
      await page.keyboard.press('Control+.');
      return action.waitFor({ timeout: 3000 }).then(() => true, () => false);
    });
    return action;
  }

  async function choose(action) {
    await until('the action to be focused', async () => {
      const focused = (await action.getAttribute('class')).includes('focused');
      await page.keyboard.press(focused ? 'Enter' : 'ArrowDown');
      return focused;
    });
  }

  await t.test("underlines typos, without the untrusted workspace's Java", async () => {
    await underlined(2);
    await page.getByText('Restricted Mode').first().waitFor();
  });

  await t.test('applies a fix after an emoji', async () => {
    const fix = await actionsOfFirstFinding('Change to “receive”');
    if (process.env.OIKO_SCREENSHOT) await page.screenshot({ path: process.env.OIKO_SCREENSHOT });
    await choose(fix);
    await underlined(1);
    assert.match(await text(), /😀 Clients now receive an event/);
  });

  await t.test('adds a word', async () => {
    await choose(await actionsOfFirstFinding("to the project's words"));
    await underlined(0);
    assert.equal(readFileSync(join(project, '.oiko-words.txt'), 'utf8'), 'prioriti\n');
  });

  await t.test('restarts a server that crashes in the middle of an edit', async () => {
    const java = Number(execFileSync('pgrep', ['-g', String(processGroup), '-f', 'oiko.jar lsp'], { encoding: 'utf8' }));
    // A stopped server reads nothing, so the client is still writing this edit when it dies.
    process.kill(java, 'SIGSTOP');
    await page.keyboard.press('Control+End');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((numbers) => globalThis.navigator.clipboard.writeText(numbers), `${'1'.repeat(99)}\n`.repeat(10_000));
    await page.keyboard.press('Control+V');
    await page.getByText(/Ln 100\d\d, Col 1/).waitFor();
    await sleep(1000);
    process.kill(java, 'SIGKILL');
    await until('the server to end', () => !existsSync(`/proc/${java}`));
    await page.keyboard.press('Control+Home');
    writeFileSync(join(project, '.oiko-words.txt'), '');
    await underlined(1);
  });

  await t.test('checks the workspace from the status item', async () => {
    writeFileSync(join(project, 'closed.md'), 'It is seperate and wierd.\n');
    await page.locator('.statusbar-item[id$="oiko"]').click();
    await page.locator('[id="status.problems"][aria-label*="Warnings: 3"]').waitFor();
  });

  const command = async (title) => {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${title}`);
    await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
  };

  await t.test('fixes a typo in the box for a commit message', async () => {
    // Git is off in an untrusted workspace, and a trusted one would choose the Java.
    writeFileSync(join(project, '.vscode/settings.json'), '{}');
    await command('Manage Workspace Trust');
    await page.locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust\s*Ctrl|^Trust$/ }).first().click();
    await command('Focus on Changes View');
    const box = page.locator('.scm-editor');
    await box.locator('.view-lines').click();
    await page.keyboard.type('Let clients recieve events');
    await choose(await actionsOfFirstFinding('Change to “receive”', box));
    await until('the fix', async () => /clients\sreceive\sevents/.test(await box.locator('.view-lines').innerText()));
    await until('the underline to go', async () => (await box.locator('.squiggly-warning').count()) === 0);
  });

  await t.test('offers the setting when Java is missing', async () => {
    writeFileSync(join(project, '.vscode/settings.json'), JSON.stringify({ 'oiko.javaPath': join(project, 'no-java') }));
    await page.getByText('oiko needs Java 17 or newer').first().waitFor();
    await page.getByRole('button', { name: 'Open the Setting' }).click();
    await page.locator('.settings-editor').getByText('Java Path').first().waitFor();
    assert.equal(await page.getByText('Sending notification').count(), 0);
  });
});
