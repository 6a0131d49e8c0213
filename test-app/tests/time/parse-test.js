import fc from 'fast-check';
import { module, test } from 'qunit';

// Properties of plain functions are tested from the source, as they are not public.
import { toValue } from '../../../addon/time/clock.ts';
import { TimeLabels } from '../../../addon/time/labels.ts';
import { parseTime } from '../../../addon/time/parse.ts';

const SETTINGS = { seed: 1, numRuns: 1000 };
const time = fc.nat(1439);
const LOCALES = [
  'en-US',
  'en-GB',
  'en-CA',
  'de',
  'fi',
  'fr-CA',
  'es-MX',
  'el',
  'ar-EG',
  'fa',
  'hi',
  'bn',
  'my',
  'ko',
  'ja-u-hc-h12',
  'zh-TW',
  'th',
];

function read(text) {
  const { time, error } = parseTime(text);
  return error ?? toValue(time);
}

module('time parsing', function () {
  test('the documented forms', function (assert) {
    const expected = {
      1: '01:00',
      12: '12:00',
      123: '01:23',
      1234: '12:34',
      '1.': '01:00',
      1.2: '01:02',
      '12,34': '12:34',
      '12-34': '12:34',
      '9h': '09:00',
      '9 H 30': '09:30',
      '12am': '00:00',
      '12:30 P.M.': '12:30',
      '930p': '21:30',
      '１２：３４': '12:34',
      '٩:٣٠': '09:30',
      '12:61': 'badMinute',
      '25:30': 'badHour',
      '13pm': 'badHour',
      12345: 'unreadable',
      '-1': 'unreadable',
      '1:2:3': 'unreadable',
      pm: 'unreadable',
    };
    assert.deepEqual(
      Object.fromEntries(Object.keys(expected).map((text) => [text, read(text)])),
      expected,
    );
  });

  test('any time is read with any separator, spacing and digits', function (assert) {
    const zero = fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0xe50, 0xff10, 0x1d7ec);
    const property = fc.property(
      time,
      fc.constantFrom('', ':', '.', ',', '-', 'h'),
      fc.constantFrom('', ' ', '\u00a0'),
      zero,
      (given, separator, space, base) => {
        const digits = toValue(given)
          .replace(':', separator)
          .replace(/\d/g, (digit) => String.fromCodePoint(base + Number(digit)));
        return parseTime(space + digits + space).time === given;
      },
    );
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('what the input shows is read back, in every locale', function (assert) {
    const byLocale = Object.fromEntries(LOCALES.map((locale) => [locale, new TimeLabels(locale)]));
    const property = fc.property(time, fc.constantFrom(...LOCALES), (given, locale) => {
      const labels = byLocale[locale];
      return parseTime(labels.text(given), labels.vocabulary).time === given;
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });

  test('any text gives an error or a time of day', function (assert) {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[\d:.h apm-]{0,7}$/));
    const property = fc.property(text, (given) => {
      const { time, error } = parseTime(given);
      return error ? time === undefined : Number.isInteger(time) && time >= 0 && time < 1440;
    });
    assert.deepEqual(fc.check(property, SETTINGS).counterexample, null);
  });
});
