// Copies each `gts` example of the README and docs into the test app, which type-checks and renders it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'test-app/tmp/doc-examples';

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
  if (!page.endsWith('.md')) continue;

  for (const [i, [, language, code]] of [
    ...readFileSync(page, 'utf8').matchAll(/^```(gts|gjs)\n(.*?)^```/gms),
  ].entries()) {
    writeFileSync(`${FOLDER}/${basename(page, '.md')}-${i + 1}.${language}`, code);
  }
}
