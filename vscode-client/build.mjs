// Puts all that the extension ships in dist/: its code, the server, the schema and the licences.
import { execSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

if (!process.env.OIKO_JAR_IS_BUILT) {
  execSync('mvn --batch-mode --quiet -Dquick -pl server/app -am package', { cwd: '..', stdio: 'inherit' });
}
rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
});
for (const file of ['server/app/target/oiko.jar', 'docs/oiko.schema.json', 'LICENSE', 'NOTICE']) {
  copyFileSync(`../${file}`, `dist/${basename(file)}`);
}
