import { find, findAll, render, settled } from '@ember/test-helpers';
import { configure, XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { listedLabels, searchFor } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { setupFilter, setupStyledWindow } from '../dropdown/page.gjs';
import { createState, key, startPaste, type } from '../helpers/index.js';

const marks = () => findAll('mark').map(({ textContent }) => textContent);

module('languages: two letters for one', function (hooks) {
  setupRenderingTest(hooks);

  const NAMES = [
    'Müller',
    'Muller',
    'Samuel',
    'Mueller',
    'Köln',
    'Ärzte',
    'Århus',
    'Tromsø',
    'Aalborg',
  ];

  for (const [locale, query, expected] of [
    ['de', 'mue', ['Mueller', 'Samuel', 'Müller']],
    ['de-CH', 'KOELN', ['Köln']],
    ['de', 'aerzte', ['Ärzte']],
    ['de', 'Müller', ['Müller', 'Muller', 'Mueller']],
    ['de', 'muller', ['Muller', 'Müller']],
    ['de', 'aarhus', []],
    ['da', 'aarhus', ['Århus']],
    ['da', 'ålborg', ['Aalborg']],
    ['nb-NO', 'tromsoe', ['Tromsø']],
    ['fr', 'koeln', []],
    [undefined, 'koeln', []],
  ]) {
    test(`${locale}: ${query} finds [${expected}]`, async function (assert) {
      configure(this.owner, { locale });
      await render(
        <template>
          <XFilterSelect @options={{NAMES}} id="inline" />
          <XChipSelect @options={{NAMES}} @dropdown={{true}} id="chips" />
          <XDropdownSelect @options={{NAMES}} @searchable={{true}} id="picker" />
        </template>,
      );
      for (const control of ['#inline', '#chips', '#picker']) {
        await searchFor(control, query);
        assert.deepEqual(listedLabels(control), expected, control);
        await key('Escape');
      }
    });
  }

  test("in a field, a block's option and a decomposed label, and beside a real umlaut", async function (assert) {
    configure(this.owner, { locale: 'de' });
    const options = [{ name: 'Dom', city: 'Köln' }, { name: 'Köln-Süd'.normalize('NFD') }];
    await render(
      <template>
        <XFilterSelect @options={{options}} @searchBy="city" id="filter" />
        <XDropdownSelect @searchable={{true}} id="picker" as |xs|>
          <xs.Option @value={{1}}>Zürich</xs.Option>
        </XDropdownSelect>
      </template>,
    );
    await searchFor('#filter', 'koeln');
    assert.strictEqual(listedLabels('#filter').length, 2);
    await searchFor('#filter', 'köln sued');
    assert.deepEqual(listedLabels('#filter'), [options[1].name]);
    await searchFor('#picker', 'zuer');
    assert.deepEqual(listedLabels('#picker'), ['Zürich']);
  });

  test('the letter is marked', async function (assert) {
    configure(this.owner, { locale: 'de' });
    await setupFilter({ options: ['Zürich', 'Zuerst'] });
    await type('zuer');
    assert.deepEqual(marks(), ['Zuer', 'Zür']);
  });

  for (const [options, expected] of [
    [['Muellers Hof', 'Müller'], 'Müller'],
    [['Müller', 'Mueller'], 'Mueller'],
  ]) {
    test(`Enter after Mueller takes ${expected} of [${options}], and creates nothing`, async function (assert) {
      configure(this.owner, { locale: 'de' });
      const state = await setupFilter({ options, onCreate: () => 'created' });
      await type('Mueller');
      await key('Enter');
      assert.deepEqual(state.calls, [expected]);
    });
  }

  test('a pasted list finds them too', async function (assert) {
    configure(this.owner, { locale: 'de' });
    const state = createState({ value: [] });
    await render(
      <template>
        <XChipSelect
          @dropdown={{true}}
          @options={{NAMES}}
          @value={{state.value}}
          @onChange={{state.save}}
        />
      </template>,
    );
    find('input').focus();
    startPaste('Koeln\nAerzte\nMueller');
    await settled();
    assert.deepEqual(state.value, ['Köln', 'Ärzte', 'Mueller']);
  });
});

module('languages: marking a match', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [label, query, expected] of [
    ['دار السلام', 'سل', ['السلام']],
    ['مُحَمَّد علي', 'حم', ['مُحَمَّد']],
    ['می‌خواهم', 'خو', ['خواهم']],
    ['क्षमा', 'क', ['क्ष']],
    ['লক্ষ্মী', 'ম', ['ক্ষ্মী']],
    ['น้ำตก', 'น', ['น้ำ']],
    ['한국'.normalize('NFD'), 'ㅎ', ['한'.normalize('NFD')]],
    ['👩‍🔬 Lab', '👩', ['👩‍🔬']],
    ['Baghdad بغداد', 'agh', ['agh']],
  ]) {
    test(`${query} in ${label} marks what is shaped as one`, async function (assert) {
      await setupFilter({ options: [label] });
      await type(query);
      assert.deepEqual(marks(), expected);
    });
  }

  test('an Arabic label is drawn just as wide, with an underline, and a Latin match is bold', async function (assert) {
    function width() {
      const range = new Range();
      range.selectNodeContents(find('.x-dropdown__row > div'));
      return Math.round(range.getBoundingClientRect().width);
    }
    await setupFilter({ options: ['السلام', 'Salam'] });
    await key('ArrowDown');
    const unmarked = width();

    await type('سل');
    assert.deepEqual(
      [width(), getComputedStyle(find('mark')).textDecorationLine],
      [unmarked, 'underline'],
    );
    await type('sal');
    assert.true(getComputedStyle(find('mark')).fontWeight >= 600);
  });
});
