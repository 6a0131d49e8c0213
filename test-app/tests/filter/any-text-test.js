import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { splitEntries } from '../../../addon/chips/split.ts';
import { Catalogue } from '../../../addon/search/catalogue.ts';
import { findExactMatch, LabelIndex } from '../../../addon/search/label-index.ts';
import { splitLabel, wordsOf } from '../../../addon/search/text.ts';
import { parseTime } from '../../../addon/time/parse.ts';
import { SEED, shortOrLong, stepCountFor } from '../helpers/random.js';

const HUGE_LENGTH = shortOrLong(2 ** 16, 2 ** 20);

/** What patterns, normalising and quoting are weak against. Some grow many times when folded. */
const TRAPS = [
  'a-',
  'a ',
  '-',
  ' ',
  '"',
  '""',
  '(',
  '\\',
  '\n',
  ',',
  '\ufdfa',
  '㏂',
  '½',
  '뷁',
  '\ud83d',
  '\u0301\u0316',
  '\u0f73',
  '\uff9e\u0334',
  '\u0301\u00ad\u0316',
  '\u200d',
];
const piece = fc.oneof(
  fc.constantFrom(...TRAPS),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 6 }),
);
const length = fc.oneof(fc.nat(20), fc.constantFrom(999, 1000, 1001, 40_000), fc.nat(HUGE_LENGTH));

/** Kept short until it is used, so that a counterexample can be printed. */
const recipe = fc.tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), length);
const textOf = ([pieces, size]) => ''.padEnd(size, pieces.join(''));

function search(label, query) {
  const items = [{ label, key: 1, source: { code: label } }];
  const labels = new LabelIndex(items);
  const found = new Catalogue(items, 'code').find(query);

  findExactMatch(query, labels, labels);
  labels.hasLabelStarting(query);
  const parts = splitLabel(label, wordsOf(query));
  return {
    found: found.items.length > 0,
    isWhole: parts.map(({ text }) => text).join('') === label,
  };
}

module('random: any text, however long', function () {
  test('no label and no query throws, and a label is shown whole', function (assert) {
    const property = fc.property(
      recipe,
      recipe,
      (label, query) => search(textOf(label), textOf(query)).isWhole,
    );
    const { counterexample, errorInstance } = fc.check(property, {
      seed: SEED,
      numRuns: stepCountFor(20, 40),
      endOnFailure: true,
    });
    assert.deepEqual(counterexample, null, errorInstance?.message.slice(-200));
  });

  for (const trap of TRAPS) {
    test(`${JSON.stringify(trap)} over and over, as a label, a query, a list and a time`, function (assert) {
      const [longest, huge] = [1000, HUGE_LENGTH].map((size) => textOf([[trap], size]));
      assert.true(search(huge, 'a').isWhole);
      assert.true(search(longest, longest).found);
      assert.deepEqual(search('a', huge), { found: false, isWhole: true });

      const { entries } = splitEntries(`"${huge}"\n`, { separators: ['\n'], most: 10 });
      assert.true(entries.length <= 20);
      assert.strictEqual(parseTime(huge).error, 'unreadable');
    });
  }
});
