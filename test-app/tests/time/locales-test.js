import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { toValue } from '../../../addon/time/clock.ts';
import { parseTime } from '../../../addon/time/parse.ts';
import { vocabularyOf } from '../../../addon/time/vocabulary.ts';

const COMMON =
  'en en-GB en-IN de de-CH fr fr-CA es es-MX pt pt-PT it nl sv da nb fi pl cs hu ro el tr ru uk he ar ar-EG fa hi bn ta th vi id ms ja ko zh zh-TW zh-HK sw'.split(
    ' ',
  );

/** `Intl` lists no locales, so this asks it for every language code of two or three letters. */
function everyLocale() {
  const longer = (codes) =>
    codes.flatMap((code) => [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => code + letter));
  const pairs = longer(longer(['']));
  const languages = Intl.DateTimeFormat.supportedLocalesOf([...pairs, ...longer(pairs)]);
  return [...new Set([...COMMON, ...languages, 'zh-u-nu-hanidec', 'ja-u-hc-h11', 'en-u-hc-h24'])];
}

const STYLES = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: '2-digit', hour12: true },
  { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  { hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'long' },
  { hour: 'numeric', hour12: true, dayPeriod: 'short' },
];
const TIMES = [
  0,
  1,
  12 * 60,
  12 * 60 + 1,
  1439,
  ...fc.sample(fc.nat(1439), { seed: 1, numRuns: 20 }),
];

/** Each time that the locale writes and that is not read back. */
function faultsIn(locale) {
  const vocabulary = vocabularyOf(locale);
  return STYLES.flatMap((style) => {
    const writer = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    const written = (time) => writer.format(time * 60_000);

    return TIMES.flatMap((given) => {
      const time =
        writer.resolvedOptions().minute || style.timeStyle ? given : given - (given % 60);
      const { time: read, error } = parseTime(written(time), vocabulary);
      // A few locales write two times alike. Either is then a right reading.
      if (!error && written(read) === written(time)) return [];
      return `${locale}: ${written(time)} → ${error ?? `misread as ${toValue(read)}`}`;
    });
  });
}

module('times as locales write them', function () {
  test('every time in a common locale is read', function (assert) {
    assert.deepEqual(COMMON.flatMap(faultsIn), []);
  });

  test('in every locale, each is read or refused, and never misread', function (assert) {
    const locales = everyLocale();
    assert.true(locales.length > 60, `${locales.length} locales`);
    assert.deepEqual(
      locales.flatMap(faultsIn).filter((fault) => fault.includes('misread')),
      [],
    );
  });

  test('as people type them', function (assert) {
    for (const [locale, text, expected] of [
      ['en', '9:30:00', '09:30'],
      ['en', '11:23:59 PM', '23:23'],
      ['en', '16:30h', '16:30'],
      ['en', '1:15pm', '13:15'],
      ['en', 'Noon', '12:00'],
      ['en', '12 midnight', '00:00'],
      ['en', '24:00', '00:00'],
      ['en', '7 in the evening', '19:00'],
      ['en', '99:12a', 'badHour'],
      ['en', '9:30:61', 'unreadable'],
      ['en', '9 am pm', 'unreadable'],
      ['en', '9 Uhr', 'unreadable'],
      ['de', '9 Uhr', '09:00'],
      ['de', '9.30 Uhr', '09:30'],
      ['es', '9:30 p. m.', '21:30'],
      ['fr', 'midi', '12:00'],
      ['ja', '午後9:30', '21:30'],
      ['ja', '9時30分', '09:30'],
      ['ja', '5分', 'unreadable'],
      ['ko', '오후 9시 5분', '21:05'],
    ]) {
      const { time, error } = parseTime(text, vocabularyOf(locale));
      assert.strictEqual(error ?? toValue(time), expected, `${locale}: ${text}`);
    }
  });
});
