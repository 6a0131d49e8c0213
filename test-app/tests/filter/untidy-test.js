import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { splitEntries } from '../../../addon/chips/split.ts';
import { Catalogue } from '../../../addon/search/catalogue.ts';
import { findExactMatch, LabelIndex } from '../../../addon/search/label-index.ts';
import { caseless, tidy, withPlainSigns } from '../../../addon/search/tidy.ts';
import { SEED, shortOrLong } from '../helpers/random.js';

const SETTINGS = { seed: SEED, numRuns: shortOrLong(300, 3000) };

const EVERY_CHARACTER = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code));
const allOf = (pattern) => EVERY_CHARACTER.filter((character) => pattern.test(character));
const anyOf = (characters) => fc.nat(characters.length - 1).map((i) => characters[i]);

const IGNORABLES = allOf(/\p{Default_Ignorable_Code_Point}/u);
/** Most ignorables are unassigned, and would crowd out those that people paste. */
const ignorable = fc.oneof(
  anyOf(IGNORABLES),
  anyOf(IGNORABLES.filter((one) => /\p{Cf}/u.test(one))),
);
const space = anyOf(allOf(/\p{Zs}/u));
const padding = fc.array(fc.oneof(ignorable, space), { maxLength: 3 }).map((all) => all.join(''));
const lineEnd = fc.constantFrom('\n', '\r\n', '\r', '\v', '\f', '\x85', '\u2028', '\u2029');

const ZEROS = Intl.supportedValuesOf('numberingSystem')
  .map((numberingSystem) => new Intl.NumberFormat('en', { numberingSystem }).format(0))
  .filter((zero) => /^\p{Nd}$/u.test(zero));

const FORMS = {
  ' ': fc.tuple(space, padding).map((both) => both.join('')),
  '-': anyOf(allOf(/(?=[\0-\uffff])\p{Dash}/u)),
  "'": fc.constantFrom(...'‘’‛ʼ`´′＇'),
  '"': fc.constantFrom(...'“”„«»＂'),
  ',': fc.constantFrom(...'，、،﹐'),
};

function formOf(character) {
  if (/\d/.test(character)) {
    return anyOf(ZEROS).map((zero) =>
      String.fromCodePoint(zero.codePointAt(0) + Number(character)),
    );
  }
  const hidden = fc.constantFrom('\u00ad', '\u200b', '\u2060', '\u200e', '\u202c', '\0');
  return (
    FORMS[character] ??
    fc.oneof(
      fc.constant(character.normalize('NFD')),
      hidden.map((one) => one + character),
    )
  );
}

/** The same text, as another keyboard or program would give it. */
const untidy = (text) =>
  fc
    .tuple(padding, ...[...text].map((one) => fc.oneof(fc.constant(one), formOf(one))), padding)
    .map((pieces) => pieces.join(''));

/** Some of them differ only by case, by a sign or by a joiner. */
const LABELS = [
  "Côte d'Ivoire",
  'Guinea-Bissau',
  'Guinea Bissau',
  'Korea, Republic of',
  'Route 66',
  'mW-h',
  'MW-h',
  'A',
  'A-',
  'A+',
  '-5',
  '5',
  "5'",
  '5"',
  "'",
  'می\u200cروم',
  'میروم',
  '👨\u200d👩\u200d👧',
  '👨👩👧',
];

const itemsFor = (labels) => labels.map((label, key) => ({ label, key, source: label }));
const NONE = new LabelIndex([]);
const isIn = (labels) => (text) => !!findExactMatch(text, new LabelIndex(itemsFor(labels)), NONE);

const counterexampleTo = (...property) =>
  fc.check(fc.property(...property), SETTINGS).counterexample;

module('random: untidy text', function () {
  const copy = fc
    .constantFrom(...LABELS)
    .chain((label) => fc.tuple(fc.constant(label), untidy(label)));

  test('an untidy copy of a label names the same option, and the same chip', function (assert) {
    const index = new LabelIndex(itemsFor(LABELS));
    const namesIt = ([label, typed]) =>
      findExactMatch(typed, index, NONE)?.label === label &&
      findExactMatch(typed, NONE, index)?.label === label;
    assert.deepEqual(counterexampleTo(copy, namesIt), null);
  });

  test('a clean label names an option whose own label is untidy', function (assert) {
    const namesIt = ([label, stored]) => {
      const items = itemsFor(LABELS.map((one) => (one === label ? stored : one)));
      const { whole } = new Catalogue(items).find(label);
      return findExactMatch(label, new LabelIndex(whole), NONE)?.label === stored;
    };
    assert.deepEqual(counterexampleTo(copy, namesIt), null);
  });

  test('an untidy query has the matches of the clean one', function (assert) {
    const catalogue = new Catalogue(itemsFor(LABELS));
    const found = (query) =>
      String(
        catalogue
          .find(query)
          .items.map(({ key }) => key)
          .sort(),
      );
    const findsTheSame = ([label, typed]) => found(tidy(typed)) === found(label);
    assert.deepEqual(counterexampleTo(copy, findsTheSame), null);
  });

  test('an untidy list has the entries of the clean one', function (assert) {
    const entry = fc.constantFrom(...LABELS, 'new', '"one, two"', '"Weird Al');
    const glue = fc.oneof(FORMS[','], lineEnd, fc.constant('\t'));
    // A stray quote would pair with a later one, so it comes last.
    const list = fc
      .array(entry, { minLength: 1, maxLength: 6 })
      .filter((all) => !all.slice(0, -1).includes('"Weird Al'))
      .chain((all) =>
        fc.tuple(
          fc.constant(all),
          ...all.map((one) => fc.tuple(untidy(one), glue, padding, lineEnd)),
        ),
      );

    const splitsTheSame = ([clean, ...pieces]) => {
      const rules = { separators: [',', '\n', '\t'], isLabel: isIn(LABELS) };
      const { entries } = splitEntries(pieces.flat().join(''), rules);
      const expected = clean.map((one) => (one === '"one, two"' ? 'one, two' : one));
      return entries.map(caseless).join('|') === expected.map(caseless).join('|');
    };
    assert.deepEqual(counterexampleTo(list, splitsTheSame), null);
  });

  test('tidying twice changes nothing more, and plain signs move nothing', function (assert) {
    const unit = fc.oneof(ignorable, space, lineEnd, fc.constantFrom(...'ae\u0301\u094dक❤葛ᠠ'));
    const text = fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' }));
    const isStable = (one) =>
      tidy(tidy(one)) === tidy(one) && withPlainSigns(one).length === one.length;
    assert.deepEqual(counterexampleTo(text, isStable), null);
  });
});

module('tidy text', function () {
  test('every default ignorable is trimmed from both ends of a word, and is no text by itself', function (assert) {
    assert.deepEqual(
      IGNORABLES.filter((one) => tidy(`${one}bug${one}`) !== 'bug' || tidy(one) !== ''),
      [],
    );
  });

  test('what shapes a word or an emoji stays', function (assert) {
    for (const [name, text] of Object.entries({
      Persian: 'می\u200cخواهم',
      German: 'Auf\u200clage',
      'a Malayalam chillu': 'അവന്\u200d',
      'a Mongolian final vowel': 'ᠬᠠᠷ\u180eᠠ',
      'a family': '👨\u200d👩\u200d👧',
      'a red heart': '❤\ufe0f',
      'a keycap': '1\ufe0f\u20e3',
      'the flag of Wales': '🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}',
      'a variant in a Japanese name': '葛\u{e0100}',
    })) {
      assert.strictEqual(tidy(`\u202b${text}\u202c`), text, name);
    }
  });
});
