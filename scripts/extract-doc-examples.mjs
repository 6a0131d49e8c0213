// Copies each `gts` example of the README and docs into the test app, which type-checks and renders it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'test-app/tmp/doc-examples';

/** @type {Map<string, string>} */
const examples = new Map();
for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
  if (!page.endsWith('.md')) continue;

  for (const [i, [, language, code = '']] of [
    ...readFileSync(page, 'utf8').matchAll(/^```(gts|gjs)\n(.*?)^```/gms),
  ].entries()) {
    examples.set(`${basename(page, '.md')}-${i + 1}.${language}`, code);
  }
}

// A build may be reading the folder, so only the files that differ are touched.
mkdirSync(FOLDER, { recursive: true });
for (const name of readdirSync(FOLDER)) if (!examples.has(name)) rmSync(`${FOLDER}/${name}`);
for (const [name, code] of examples) {
  const path = `${FOLDER}/${name}`;
  if (!existsSync(path) || readFileSync(path, 'utf8') !== code) writeFileSync(path, code);
}
