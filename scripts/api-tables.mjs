// Writes the manual's tables of arguments and blocks from the signatures' doc comments.
// With --check it writes nothing, and fails if a table is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

import { format, resolveConfig } from 'prettier';

import { readApi } from './api/signatures.mjs';
import { tablesFor } from './api/tables.mjs';

const GENERATED = /^(<!-- generated: (.+?) -->\n).*?^(<!-- end generated -->)/gms;

const isCheck = process.argv.includes('--check');
const api = readApi();
const unused = new Set(api.keys());
const problems = [];

for (const path of readdirSync('docs').map((name) => `docs/${name}`)) {
  const text = path.endsWith('.md') ? readFileSync(path, 'utf8') : '';
  if (!text.includes('<!-- generated:')) continue;

  const filled = text.replace(GENERATED, (_, start, subject, end) => {
    const members = api.get(subject);
    if (!members) {
      throw new Error(`${path}: "${subject}" is none of ${[...api.keys()].join(', ')}.`);
    }

    unused.delete(subject);
    return `${start}\n${tablesFor(subject, members)}\n\n${end}`;
  });
  const fresh = await format(filled, { ...(await resolveConfig(path)), filepath: path });

  if (fresh === text) continue;
  if (isCheck) problems.push(`${path} is out of date. Run npm run docs.`);
  else writeFileSync(path, fresh);
}

for (const subject of unused) problems.push(`No page has <!-- generated: ${subject} -->.`);
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
}
