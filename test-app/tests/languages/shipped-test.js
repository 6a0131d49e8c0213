import { messageHelpers } from 'ember-native-select';
import { module, test } from 'qunit';

import { LANGUAGES } from './shipped.js';

const COUNTS = [0, 1, 2, 5, 11, 21, 100];

/** What follows each of those counts. `#` is the count, and a form without it spells the count out. */
const same = (form) => COUNTS.map(() => form);
const twoForms = (one, other) => COUNTS.map((count) => (count === 1 ? one : other));
/** French and Brazilian Portuguese have the singular for zero too. */
const singularBelowTwo = (one, other) => COUNTS.map((count) => (count < 2 ? one : other));
const polish = (one, few, many) => [many, one, few, many, many, many, many];
const arabic = (zero, one, two, few, many, other) => [zero, one, two, few, many, many, other];

const PLURALS = {
  ar: {
    count: arabic('لا توجد نتائج', 'نتيجة واحدة', 'نتيجتان', '# نتائج', '# نتيجة', '# نتيجة'),
    timeCount: arabic('لا توجد أوقات', 'وقت واحد', 'وقتان', '# أوقات', '# وقتًا', '# وقت'),
    entries: arabic('# عنصر', 'عنصر واحد', 'عنصران', '# عناصر', '# عنصرًا', '# عنصر'),
    characters: arabic('# حرف', 'حرف واحد', 'حرفان', '# أحرف', '# حرفًا', '# حرف'),
    minutes: arabic('# دقيقة', 'دقيقة واحدة', 'دقيقتين', '# دقائق', '# دقيقة', '# دقيقة'),
  },
  de: {
    count: same('# Treffer'),
    timeCount: twoForms('# Uhrzeit', '# Uhrzeiten'),
    entries: twoForms('# Eintrag', '# Einträge'),
    characters: same('# Zeichen'),
    minutes: twoForms('# Minute', '# Minuten'),
  },
  en: {
    count: twoForms('# match', '# matches'),
    timeCount: twoForms('# time', '# times'),
    entries: twoForms('# entry', '# entries'),
    characters: twoForms('# character', '# characters'),
    minutes: twoForms('# minute', '# minutes'),
  },
  es: {
    count: twoForms('# resultado', '# resultados'),
    timeCount: twoForms('# hora disponible', '# horas disponibles'),
    entries: twoForms('# elemento', '# elementos'),
    characters: twoForms('# carácter', '# caracteres'),
    minutes: twoForms('# minuto', '# minutos'),
  },
  fr: {
    count: singularBelowTwo('# résultat', '# résultats'),
    timeCount: singularBelowTwo('# horaire', '# horaires'),
    entries: singularBelowTwo('# élément', '# éléments'),
    characters: singularBelowTwo('# caractère', '# caractères'),
    minutes: singularBelowTwo('# minute', '# minutes'),
  },
  it: {
    count: twoForms('# risultato', '# risultati'),
    timeCount: twoForms('# orario', '# orari'),
    entries: twoForms('# elemento', '# elementi'),
    characters: twoForms('# carattere', '# caratteri'),
    minutes: twoForms('# minuto', '# minuti'),
  },
  ja: {
    count: same('#件が該当します'),
    timeCount: same('#件の時刻があります'),
    entries: same('#件までです'),
    characters: same('#文字以内で入力してください'),
    minutes: same('#分刻みの時刻を選択してください'),
  },
  nl: {
    count: twoForms('# resultaat', '# resultaten'),
    timeCount: twoForms('# tijdstip', '# tijdstippen'),
    entries: twoForms('# waarde', '# waarden'),
    characters: twoForms('# teken', '# tekens'),
    minutes: twoForms('# minuut', '# minuten'),
  },
  pl: {
    count: polish('# wynik', '# wyniki', '# wyników'),
    timeCount: polish('# godzina', '# godziny', '# godzin'),
    entries: polish('# pozycję', '# pozycje', '# pozycji'),
    characters: polish('# znak', '# znaki', '# znaków'),
    minutes: polish('# minutę', '# minuty', '# minut'),
  },
  pt: {
    count: singularBelowTwo('# resultado', '# resultados'),
    timeCount: singularBelowTwo('# horário', '# horários'),
    entries: singularBelowTwo('# item', '# itens'),
    characters: singularBelowTwo('# caractere', '# caracteres'),
    minutes: singularBelowTwo('# minuto', '# minutos'),
  },
  zh: {
    count: same('#个匹配项'),
    timeCount: same('#个可选时间'),
    entries: same('#项'),
    characters: same('#个字符'),
    minutes: same('#分钟的间隔选择时间'),
  },
};

/** Arguments for each message that is a function. Every text and number among them must come out. */
const ARGUMENTS = {
  selected: ['Qa'],
  cleared: [['Qa', 'Qb']],
  row: ['Qa', 3, 17],
  chosen: [['Qa', 'Qb']],
  added: [['Qa', 'Qb']],
  removed: ['Qa'],
  count: [250, 17],
  queryTooLong: [17],
  createFrom: ['Qa'],
  refused: [['Qa', 'Qb']],
  confirm: ['Qa'],
  confirmRemoval: ['Qa'],
  discarded: [['Qa', 'Qb']],
  pending: [['Qa', 'Qb']],
  unfinished: ['Qa'],
  remove: ['Qa'],
  duplicate: [['Qa', 'Qb']],
  full: [17],
  tooLong: [17],
  timeCount: [17],
  unreadable: ['Qa', 'Qb'],
  badHour: ['Qa'],
  badMinute: ['Qa'],
  timeUnfinished: ['Qa'],
  outOfRange: ['Qa', 'Qb'],
  offStep: [3, 17],
  error: ['Qa', 'Qb'],
  state: [],
  failed: [],
};

module('languages: those that ship', function () {
  for (const [code, messages] of Object.entries(LANGUAGES)) {
    const digitsOf = (part) => part.toLocaleString(code);

    test(`${code}: plurals at ${COUNTS.join(', ')}`, function (assert) {
      const says = {
        count: (count) => messages.count(count, count),
        timeCount: messages.timeCount,
        entries: messages.tooLong,
        characters: messages.queryTooLong,
        minutes: (count) => messages.offStep(1, count),
      };
      const wrong = Object.entries(PLURALS[code]).flatMap(([name, forms]) =>
        COUNTS.flatMap((count, i) => {
          const form = new RegExp(
            `${forms[i].replace('#', digitsOf(count))}(?![\\p{L}\\p{M}])`,
            'u',
          );
          return form.test(says[name](count)) ? [] : says[name](count);
        }),
      );
      assert.deepEqual(wrong, []);
    });

    test(`${code}: each message says all that it is given`, function (assert) {
      const functions = Object.keys(messages).filter(
        (name) => typeof messages[name] === 'function',
      );
      assert.deepEqual(functions.sort(), Object.keys(ARGUMENTS).sort());
      assert.deepEqual(Object.keys(messages).sort(), Object.keys(LANGUAGES.en).sort());

      const lacking = Object.entries(ARGUMENTS).filter(([name, parts]) =>
        parts.flat().some((part) => !messages[name](...parts).includes(digitsOf(part))),
      );
      assert.deepEqual(lacking, []);
      assert.notStrictEqual(messages.state(true), messages.state(false));
      assert.notStrictEqual(
        messages.timeUnfinished(''),
        messages.timeUnfinished('Qa').replace('Qa', ''),
      );
    });

    test(`${code}: a long paste makes no long message`, function (assert) {
      const [long, many] = ['x'.repeat(5000), Array(105).fill('Qa')];
      for (const name of [
        'createFrom',
        'unfinished',
        'unreadable',
        'badHour',
        'badMinute',
        'timeUnfinished',
      ]) {
        assert.true(messages[name](long, '').length < 300, name);
      }
      for (const name of [
        'cleared',
        'chosen',
        'added',
        'refused',
        'discarded',
        'pending',
        'duplicate',
      ]) {
        const message = messages[name](many);
        assert.deepEqual(
          [message.match(/Qa/g).length, message.includes(digitsOf(100))],
          [5, true],
          name,
        );
      }
    });
  }

  test('a translator has the helpers for any other language', function (assert) {
    const { number, plural, list, brief } = messageHelpers('cs');
    const more = (named, others) => `${named} +${others}`;

    assert.deepEqual(
      [1, 3, 5].map((count) => plural(count, { one: 'den', few: 'dny', other: 'dnů' })),
      ['den', 'dny', 'dnů'],
    );
    assert.strictEqual(number(1.5), '1,5');
    assert.strictEqual(list([...'abcdefg'], more), 'a, b, c, d, e +2');
    assert.strictEqual(messageHelpers('de_AT').list([...'abc'], more), 'a, b und c');
    assert.strictEqual(brief('😀'.repeat(100)), `${'😀'.repeat(59)}…`);
  });
});
