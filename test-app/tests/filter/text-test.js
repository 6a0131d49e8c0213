import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { fold, hasWords, splitLabel, wordsOf } from '../../../addon/search/text.ts';

const SETTINGS = { seed: 1, numRuns: 500 };
const finds = (label, query) => hasWords(fold(label), wordsOf(query));
const anyText = fc.string({ unit: 'grapheme' });
const word = fc.stringMatching(/^[a-z]{1,6}$/);
const widen = (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0);
const disguises = [
  (letter) => letter,
  (letter) => letter.toUpperCase(),
  widen,
  (letter) => `${letter}\u0301`.normalize(),
];

module('text matching', function () {
  test('any label finds itself, composed or not', function (assert) {
    const result = fc.check(
      fc.property(
        anyText,
        (label) =>
          finds(label, ` ${label} `) && finds(label.normalize('NFD'), label.normalize('NFC')),
      ),
      SETTINGS,
    );
    assert.deepEqual(result.counterexample, null);
  });

  test('words are found in any order and disguise, and a missing word never is', function (assert) {
    const property = fc.property(
      fc.array(word, { minLength: 1 }),
      fc.infiniteStream(fc.constantFrom(...disguises)),
      (words, stream) => {
        const label = words.join(' ').replace(/\w/g, (letter) => stream.next().value(letter));
        const query = words.toReversed().join('  ');
        return finds(label, query) && finds(query, label) && !finds(label, `${query} 0`);
      },
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('the parts of a label alternate and add up to it', function (assert) {
    const property = fc.property(anyText, anyText, word, (before, after, query) => {
      const label = `${before} ${query.toUpperCase()} ${after}`;
      const parts = splitLabel(label, wordsOf(query));
      return (
        parts.map(({ text }) => text).join('') === label &&
        parts.every((part, i) => part.isMatch !== parts[i - 1]?.isMatch) &&
        parts.some(({ text, isMatch }) => isMatch && text.includes(query.toUpperCase()))
      );
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('letters without a decomposition fold too, and voiced kana stay distinct', function (assert) {
    for (const [label, query] of [
      ['Straße', 'STRASSE'],
      ['Łódź', 'lodz'],
      ['İzmir', 'izmir'],
      ['Tromsø', 'tromso'],
      ['Côte d’Ivoire', "d'iv"],
      ['ガス', 'ｶﾞｽ'],
      ['Ελλάς', 'ΕΛΛΑΣ'],
    ]) {
      assert.true(finds(label, query), label);
    }
    assert.false(finds('カス', 'ガス'));
  });
});
