import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { splitEntries } from '../../../addon/chips/split.ts';

const SETTINGS = { seed: 1, numRuns: 1000 };
const separators = [',', ';;', '\n', '\t'];
const separator = fc.constantFrom(...separators);
const textOf = (letters) =>
  fc
    .string({ unit: fc.constantFrom(...letters), minLength: 1 })
    .map((text) => text.trim())
    .filter(Boolean);
const entriesOf = (text, rules) => splitEntries(`${text}\n`, { separators, ...rules }).entries;

module('splitting a list', function () {
  test('plain entries come back, whatever joins them', function (assert) {
    const property = fc.property(
      fc.array(fc.tuple(textOf('ab é'), separator)),
      (pairs) =>
        entriesOf(pairs.flat().join(' ')).join('|') === pairs.map(([entry]) => entry).join('|'),
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('any entries come back from CSV', function (assert) {
    const property = fc.property(fc.array(textOf('a ,;"')), separator, (entries, glue) => {
      const quoted = entries.map((entry) => `"${entry.replaceAll('"', '""')}"`);
      return entriesOf(quoted.join(glue)).join('|') === entries.join('|');
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('known labels stay whole among other entries', function (assert) {
    const known = [
      'Korea, Republic of',
      'Korea',
      'Bonaire, Sint Eustatius, Saba',
      '"Quoted", really',
    ];
    const property = fc.property(
      fc.array(fc.oneof(fc.constantFrom(...known), textOf('ab'))),
      (entries) =>
        entriesOf(entries.join(', '), { isLabel: (text) => known.includes(text) }).join('|') ===
        entries.join('|'),
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('no letter is lost or moved', function (assert) {
    const lettersIn = (text) => text.replace(/[^ab]/g, '');
    const property = fc.property(textOf('ab ,;"\n'), (text) => {
      const { entries, rest } = splitEntries(text, { separators });
      return lettersIn(entries.join('') + rest) === lettersIn(text);
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('a quote that does not wrap an entry is text', function (assert) {
    assert.deepEqual(entriesOf('"Doe, J" <j@example.org>, 5" disk, "open, end'), [
      '"Doe, J" <j@example.org>',
      '5" disk',
      '"open',
      'end',
    ]);
  });
});
