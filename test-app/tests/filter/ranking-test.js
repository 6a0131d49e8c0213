import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { Catalogue } from '../../../addon/search/catalogue.ts';
import { splitLabel, wordsOf } from '../../../addon/search/text.ts';
import { tidy } from '../../../addon/search/tidy.ts';

const SETTINGS = { seed: 1, numRuns: 500 };
const itemsFor = (labels) => labels.map((label, index) => ({ label, index, source: label }));
const find = (labels, query) => new Catalogue(itemsFor(labels)).find(query);
const ranked = (labels, query) => find(labels, query).items.map(({ label }) => label);

// A small alphabet, so that labels often differ only in case, accents or signs.
const label = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...'aAáb -.+#’カか'), maxLength: 5 }),
    fc.string({ unit: 'grapheme' }),
  )
  .filter((text) => tidy(text));
const labels = fc.array(label, { minLength: 1, maxLength: 30, size: 'max' });

module('ranking', function () {
  test('every label, typed in full, comes first or ties with an equal one, and is exact', function (assert) {
    const property = fc.property(labels, (all) =>
      all.every((typed) => {
        const { items, exactMatch } = find(all, typed);
        return tidy(items[0].label) === tidy(typed) && exactMatch === items[0];
      }),
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('what matches does not depend on the other items, and equal labels keep their order', function (assert) {
    const property = fc.property(labels, label, (all, query) => {
      const { items } = find(all, query);
      const alone = all.filter((one) => ranked([one], query).length > 0);
      const isInOrder = items.every((item, i) =>
        items.slice(i).every((later) => later.label !== item.label || later.index >= item.index),
      );
      return (
        isInOrder &&
        items
          .map((item) => item.label)
          .sort()
          .join() === alone.sort().join()
      );
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('punctuation and invisible characters on either side never stop a match', function (assert) {
    const noise = fc.constantFrom('', '', '-', '.', '’', "'", '/', '\u00ad', '\u200b');
    const noisy = (word) =>
      fc
        .tuple(...[...word].map(() => noise))
        .map((signs) => signs.map((sign, i) => word[i] + sign).join(''));
    const pair = fc
      .stringMatching(/^[a-z]{1,8}$/)
      .chain((word) => fc.tuple(noisy(word), noisy(word)));
    const property = fc.property(
      pair,
      ([one, other]) => find([one], other).exactMatch !== undefined,
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('the whole label, another field, the start, the start of a word, anywhere', function (assert) {
    const items = [
      ['Sweden'],
      ['Guinea-Dent'],
      ['Old Denmark'],
      ['Denmark'],
      ['Germany', 'DEN'],
      ['Dén'],
      ['den'],
    ].map(([name, code]) => ({ label: name, source: { code } }));
    assert.deepEqual(
      new Catalogue(items, 'code').find('den').items.map((item) => item.label),
      ['den', 'Dén', 'Germany', 'Denmark', 'Guinea-Dent', 'Old Denmark', 'Sweden'],
    );
  });

  test('groups stay together, best first', function (assert) {
    const [one, two] = [{ label: 'One' }, { label: 'Two' }];
    const items = [['xa', one], ['ab', one], ['ax'], ['ya', two], ['a', two]].map(
      ([name, group]) => ({ label: name, group }),
    );
    assert.deepEqual(
      new Catalogue(items).find('a').items.map((item) => item.label),
      ['a', 'ya', 'ab', 'xa', 'ax'],
    );
  });

  test('signs tell labels apart, and of two words that differ in accents neither is exact', function (assert) {
    assert.deepEqual(
      [ranked(['C', 'C++', 'C#'], 'c#'), ranked(['C', 'C++', 'C#'], 'c+')],
      [['C#'], ['C++']],
    );
    assert.deepEqual(
      [find(['A', 'A-', 'A+'], 'a-').exactMatch.label, find(['15', '1.5'], '1.5').exactMatch.label],
      ['A-', '1.5'],
    );
    assert.strictEqual(find(['bán', 'bạn'], 'ban').exactMatch, undefined);
    assert.deepEqual(ranked(['Los Amigos'], 'sam'), []);
  });

  test('within a rank, labels that have the typed accents come first', function (assert) {
    const labels = ['Bohne', 'Boot', 'Die Börse', 'Bo\u0308rse'];
    assert.deepEqual(ranked(labels, 'BÖ'), ['Bo\u0308rse', 'Bohne', 'Boot', 'Die Börse']);
    assert.deepEqual(ranked(labels, 'bo'), ['Bohne', 'Boot', 'Bo\u0308rse', 'Die Börse']);
  });

  test('Persian and Arabic forms of a letter or a digit are one', function (assert) {
    for (const pair of [
      ['شیراز', 'شيراز'],
      ['کرمان', 'كرمان'],
      ['مكة', 'مکه'],
      ['۱۲', '١٢'],
    ]) {
      assert.deepEqual([ranked(pair, pair[0]), ranked(pair, pair[1])], [pair, pair.toReversed()]);
    }
  });

  test('a Korean word stays listed at each step of composing it', function (assert) {
    for (const steps of [
      'ㅅ 사 삭 사고 사과',
      'ㄷ 다 달 닭 닭ㄱ 닭가 닭갈 닭갋 닭갈비',
      'ㅇ 으 의 읫 의사',
      'ㅇ 이 있 있ㄷ 있다',
      'ㅂ 부 붸 뷀 뷁',
    ].map((text) => text.split(' '))) {
      const word = steps.at(-1);
      assert.deepEqual(
        steps.filter((step) => ranked([word], step).length === 0),
        [],
        word,
      );
    }
    assert.deepEqual(ranked(['사과', '사자', '삭제'], '삭'), ['삭제', '사과']);
  });

  test('at equal rank, a label comes before a @searchBy field', function (assert) {
    const items = [
      ['Tray', 'for a teapot'],
      ['Steamer', 'for rice'],
      ['Pan', 'for steak'],
      ['Green tea', 'loose'],
      ['Steak knife', 'sharp'],
    ].map(([label, description]) => ({ label, source: { description } }));
    assert.deepEqual(
      new Catalogue(items, 'description').find('tea').items.map(({ label }) => label),
      ['Green tea', 'Tray', 'Steamer', 'Steak knife', 'Pan'],
    );
  });

  test('a highlight spans the punctuation inside a match', function (assert) {
    const marked = splitLabel('My Wi-Fi!', wordsOf('wifi')).filter(({ isMatch }) => isMatch);
    assert.deepEqual(
      marked.map(({ text }) => text),
      ['Wi-Fi'],
    );
  });
});
