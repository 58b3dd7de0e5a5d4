// Makes oiko.vsix of the extension's code, the server, the schema and the licences. With --runtime, it
// adds a trimmed Java, and names the package after the kind of machine that it is for.
import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const target = process.argv.includes('--runtime') ? `${process.platform}-${process.arch}` : undefined;
if (target || !process.env.OIKO_JAR_IS_BUILT) {
  execSync(`mvn --batch-mode --quiet -Dquick ${target ? '-Pruntime' : ''} -pl server/app -am package`, { cwd: '..', stdio: 'inherit' });
}
rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  external: ['vscode'],
});
for (const file of ['server/app/target/oiko.jar', 'docs/oiko.schema.json', 'LICENSE', 'NOTICE']) {
  copyFileSync(`../${file}`, `dist/${basename(file)}`);
}
if (target) {
  cpSync('../server/app/target/runtime', 'dist/runtime', { recursive: true, dereference: true });
}

cpSync('../server/app/target/classes/META-INF/oiko/licences', 'dist/licences', { recursive: true });
// Each package that went into the bundle brings its licence, and must be credited.
const notice = readFileSync('../NOTICE', 'utf8');
const bundled = Object.keys(metafile.inputs).map((file) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file));
for (const [folder, name] of new Map(bundled.filter(Boolean))) {
  const texts = readdirSync(folder).filter((file) => /licen[cs]e|notice/i.test(file));
  if (texts.length === 0 || !notice.includes(`  ${name} `)) {
    throw new Error(`${name} is bundled, but has no licence file or is not in NOTICE`);
  }
  for (const text of texts) {
    cpSync(`${folder}/${text}`, `dist/licences/${name}/${text}`);
  }
}

await createVSIX({
  packagePath: target ? `oiko-${target}.vsix` : 'oiko.vsix',
  target,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
