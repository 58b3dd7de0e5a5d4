// Runs Harper's WebAssembly build on the files of a folder, for the script "peers".
import { readdirSync, readFileSync } from 'node:fs';
import { LocalLinter } from 'harper.js';
import { binary } from 'harper.js/binary';

const linter = new LocalLinter({ binary });
const folder = process.argv[2];
for (const name of readdirSync(folder)) {
  const language = name.endsWith('.md') ? 'markdown' : 'plaintext';
  for (const finding of await linter.lint(readFileSync(`${folder}/${name}`, 'utf8'), { language })) {
    console.log(name, finding.message());
    finding.free();
  }
}
