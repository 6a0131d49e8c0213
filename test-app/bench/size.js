// Fails when the addon adds more to a production app than its budget.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { build } from '../harness/build.js';

/** @param {string} entry */
async function bundle(entry) {
  const folder = `${await build(`size-${entry}`, [`bench/size/${entry}.ts`])}/assets`;
  const code = readdirSync(folder)
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    .join('');
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

const without = await bundle('without');
const select = await bundle('select');

console.log(`XSelect adds ${select.bytes - without.bytes} bytes, minified and gzipped.`);
assert.ok(select.bytes - without.bytes <= 6000, 'XSelect is over its budget of 6,000 bytes.');
