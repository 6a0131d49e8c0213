// Fails when the addon adds more to a production app than its limit. A limit that is missed has an
// allowance, which follows the miss closely: growth cannot hide in it, and a limit once met stays met.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { build } from '../harness/build.js';

/** How far an allowance may exceed the miss, in bytes. */
const MOST_SLACK = 500;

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
const filter = await bundle('filter');
const dropdownSelect = await bundle('dropdown-select');
const family = await bundle('family');
const german = await bundle('german');
const powerSelect = await bundle('power-select');

/** @param {{ bytes: number }} app */
const added = ({ bytes }) => bytes - without.bytes;

console.log(`ember-power-select adds ${added(powerSelect)} bytes, minified and gzipped.`);
for (const [name, app, limit, allowance] of /** @type {const} */ ([
  ['XSelect', select, 8000, 5400],
  ['XDropdownSelect', dropdownSelect, added(powerSelect), 22_100],
  ['XFilterSelect', filter, Math.round(0.6 * added(powerSelect)), 40_000],
  ['The whole family', family, added(powerSelect), 54_000],
])) {
  const excess = Math.max(0, added(app) - limit);
  const verdict = excess > 0 ? `MISSED by ${excess}` : 'met';
  console.log(`${name} adds ${added(app)} bytes. The limit of ${limit} is ${verdict}.`);

  const isStale = allowance > (excess > 0 ? excess + MOST_SLACK : 0);
  if (excess > allowance) console.log(`✗ It may miss its limit by no more than ${allowance}.`);
  if (isStale) console.log(`✗ Its allowance of ${allowance} is more than it needs. Lower that.`);
  if (excess > allowance || isStale) process.exitCode = 1;
}

console.log(`German adds ${german.bytes - select.bytes} bytes to XSelect.`);
assert.ok(german.code.includes('Uhrzeiten'), 'The German app lacks German.');
assert.ok(!family.code.includes('Uhrzeiten'), 'The family brings in a language.');
assert.ok(!german.code.includes('No matches'), 'A language brings in the English messages.');

for (const className of ['x-select-field', 'x-filter-select', 'x-chip-select', 'x-time-select']) {
  assert.ok(family.code.includes(className), `The family lacks ${className}.`);
  assert.ok(!select.code.includes(className), `Importing XSelect brings in ${className}.`);
}
// A name that only this part has. The filter holds each, or its absence would prove nothing.
for (const [part, name] of Object.entries({
  'the text entry': 'abandonIfLeft',
  'the draft': 'setAside',
  'the entry queue': 'isDiscarded',
  'the combobox': 'mayPlaceCaret',
  XSelect: 'selectedcontent',
})) {
  assert.ok(filter.code.includes(name), `XFilterSelect no longer holds "${name}".`);
  assert.ok(!dropdownSelect.code.includes(name), `XDropdownSelect brings in ${part}.`);
}
// A piece of each file of development warnings. It must be in the package, or its absence proves nothing.
const WARNINGS = {
  'dev/advice': 'Nothing reads it',
  'dev/power-select': 'initiallyOpened',
  'dev/row-labels': 'a row shows',
  'values/copy-warning': 'matches no option',
  'dev/check': 'reaches only one part',
  'dev/message-types': 'is a promise. Wait',
  'dev/no-effect': 'does nothing',
  'dev/hash-keys': 'has no key',
  'dev/settings': 'owns no component',
  'values/warnings': 'finds nothing in any item',
};
for (const [file, words] of Object.entries(WARNINGS)) {
  const source = readFileSync(new URL(`../../dist/${file}.js`, import.meta.url), 'utf8');
  assert.ok(source.includes(words), `${file}.js no longer holds "${words}".`);
}
for (const stray of [
  'selectOption',
  'is-selected',
  'no usable label',
  '@filter gave',
  '@search changed',
  'ember-native-select.unknown',
  ...Object.values(WARNINGS),
]) {
  assert.ok(!(family.code + german.code).includes(stray), `A production bundle holds "${stray}".`);
}
assert.doesNotMatch(
  family.code,
  /customValidity.,.field/,
  'A production bundle lists the arguments.',
);
