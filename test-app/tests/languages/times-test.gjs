import { find, render, settled } from '@ember/test-helpers';
import { configure, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

// Every minute of the day is too many to type, so those go through the source.
import { TimeLabels } from '../../../addon/time/labels.ts';
import { parseTime } from '../../../addon/time/parse.ts';
import { createState, key, type } from '../helpers/index.js';
import { LANGUAGES } from './shipped.js';

const REGIONS =
  'ar-EG ar-MA de-CH en-GB en-CA es-MX es-US fr-CA it-CH nl-BE pt-PT zh-TW zh-HK ko'.split(' ');

module('languages: times', function (hooks) {
  setupRenderingTest(hooks);

  async function setup(owner, locale, value = null) {
    const state = createState({ value });
    configure(owner, { locale });
    await render(
      <template>
        <XTimeSelect @dropdown={{true}} @value={{state.value}} @onChange={{state.save}} />
      </template>,
    );
    return state;
  }

  async function enter(state, text) {
    await type(text);
    await key('Enter');
    return find('.x-time-select__error')?.textContent.trim() || state.value;
  }

  for (const tag of [...Object.keys(LANGUAGES), ...REGIONS]) {
    test(`${tag}: every time that is printed reads back, on either clock`, function (assert) {
      const faults = [tag, `${tag}-u-hc-h12`, `${tag}-u-hc-h23`].flatMap((locale) => {
        const labels = new TimeLabels(locale);
        const printed = [
          ...Array.from({ length: 24 * 60 }, (_, time) => [labels.text(time), time]),
          ...Array.from({ length: 24 }, (_, hour) => [labels.hour(hour), hour * 60]),
        ];
        return printed
          .filter(([text, time]) => parseTime(text, labels.vocabulary).time !== time)
          .map(([text]) => `${locale}: ${text}`);
      });
      assert.deepEqual(faults.slice(0, 5), []);
    });
  }

  for (const locale of ['zh-TW', 'zh-u-hc-h12', 'ja-u-hc-h12', 'ko', 'ar', 'es-MX']) {
    test(`${locale}: am and pm stand where Intl writes them`, async function (assert) {
      const state = await setup(this.owner, locale, '13:30');
      const format = new Intl.DateTimeFormat(locale, {
        hour: 'numeric',
        minute: '2-digit',
        timeZone: 'UTC',
      });
      const plain = (text) => text.replace(/\s/g, ' ');
      const shown = find('input').value;
      assert.strictEqual(plain(shown), plain(format.format(13.5 * 3_600_000)));

      assert.strictEqual(await enter(state, '9:00'), '09:00');
      assert.strictEqual(await enter(state, shown), '13:30');
    });
  }

  for (const [locale, noon, midnight] of [
    ['ar', 'الظهر', 'منتصف الليل'],
    ['ar-EG', 'منتصف النهار', '12 منتصف الليل'],
    ['da', 'middag', 'midnat'],
    ['de', 'Mittag', 'Mitternacht'],
    ['de-AT', '12 Uhr mittags', '12 Uhr Mitternacht'],
    ['es', 'mediodía', 'medianoche'],
    ['es-MX', 'MEDIODIA', 'media noche'],
    ['fr', 'midi', 'minuit'],
    ['it', 'mezzogiorno', 'mezzanotte'],
    ['ja', '正午', '真夜中'],
    ['ko', '정오', '자정'],
    ['nb', 'middag', 'midnatt'],
    ['nl', 'middag', 'middernacht'],
    ['pl', 'południe', 'północ'],
    ['pt', 'meio-dia', 'meia-noite'],
    ['zh', '中午', '午夜'],
    ['zh-TW', '正午', '午夜12點'],
  ]) {
    test(`${locale}: ${noon} and ${midnight} are times`, async function (assert) {
      const state = await setup(this.owner, locale);
      assert.deepEqual(
        [await enter(state, noon), await enter(state, midnight)],
        ['12:00', '00:00'],
      );
    });
  }

  test("Korean's words for am and pm hold for all their hours", async function (assert) {
    const state = await setup(this.owner, 'ko');
    for (const [text, time] of [
      ['오후 7:30', '19:30'],
      ['오전 3:00', '03:00'],
      ['오전 12:30', '00:30'],
      ['오후 11시 5분', '23:05'],
    ]) {
      assert.strictEqual(await enter(state, text), time);
    }
  });

  test('an Arabic hour reads from the right, and stands left of its minute', async function (assert) {
    const hourDirection = () => getComputedStyle(find('.x-time-select__hour')).direction;
    const leftOf = (part) => find(`.x-time-select__${part}`).getBoundingClientRect().left;
    await render(
      <template>
        <div dir="rtl"><XTimeSelect @value="09:30" /></div>
      </template>,
    );

    for (const [locale, direction] of [
      ['ar', 'rtl'],
      ['en', 'ltr'],
      ['he', 'ltr'],
    ]) {
      configure(this.owner, { locale });
      await settled();
      assert.deepEqual(
        [hourDirection(), leftOf('hour') < leftOf('minute')],
        [direction, true],
        locale,
      );
    }
  });

  test('Chinese is read as it is spoken', async function (assert) {
    const state = await setup(this.owner, 'zh');
    assert.deepEqual(
      [await enter(state, '下午3点'), await enter(state, '9点30分')],
      ['15:00', '09:30'],
    );
  });

  test("another language's words, and an hour that does not suit the word, are refused", async function (assert) {
    const state = await setup(this.owner, 'de');
    for (const text of ['minuit', '7 Mitternacht']) {
      assert.true((await enter(state, text)).includes('is not a time'), text);
    }
  });
});
