import { click, currentURL, find, findAll, settled, visit } from '@ember/test-helpers';
import { listedLabels, selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { key, labels, startPick, tick, type } from './helpers/index.js';

const SWITCHER = '.language-switcher';
const TRANSLATED_PAGES = [
  'gallery',
  'gallery-forms',
  'gallery-inline',
  'app-chrome',
  'languages',
  'tracker',
  'states',
];

const valueIn = (example) => JSON.parse(find(`${example} .value code`).textContent);

module('gallery', function (hooks) {
  setupApplicationTest(hooks);

  test('objects, beside their source', async function (assert) {
    await visit('/gallery');
    assert.true(labels('#objects select').length > 200);
    await selectOption('#objects', 'Kenya');
    assert.deepEqual(valueIn('#objects'), { id: 'KE', name: 'Kenya' });
    assert.dom('#objects pre').includesText('export default class Objects');
  });

  test('the dropdowns', async function (assert) {
    await visit('/gallery');
    await selectOption('#country-picker', 'Kenya');
    await selectOption('#guests', 'Kofi Sato');
    await selectOption('#labels', 'docs');
    await type('930', '#meeting input');
    await key('Enter');
    assert.deepEqual(
      [
        valueIn('#country-picker').id,
        valueIn('#guests')[0].name,
        valueIn('#labels'),
        valueIn('#meeting'),
      ],
      ['KE', 'Kofi Sato', ['bug', 'urgent', 'docs'], '09:30'],
    );

    await click('#row-buttons input');
    await click('#row-buttons .x-dropdown button');
    assert.deepEqual(listedLabels('#row-buttons'), ['Due this week', 'Unread']);
  });

  test('block form, groups, multiple and rich options', async function (assert) {
    await visit('/gallery');
    await selectOption('#block', 'Euro (EUR)');
    await selectOption('#groups', 'Lisbon');
    await selectOption('#multiple', 'Sunday', 'Monday');
    await selectOption('#rich', 'Kenya Country code KE 🇰🇪');
    assert.deepEqual(
      [valueIn('#block').id, valueIn('#groups'), valueIn('#multiple'), valueIn('#rich').id],
      ['EUR', 'Europe/Lisbon', [1, 7], 'KE'],
    );
  });

  test('a cascade', async function (assert) {
    const [country, region] = ['Country', 'Region'].map((name) => `#cascade [aria-label=${name}]`);
    await visit('/gallery');
    assert.dom(region).isDisabled();

    await selectOption(country, 'Australia');
    await selectOption(region, 'Perth');
    assert.strictEqual(valueIn('#cascade'), 'Australia/Perth');
    await selectOption(country, 'Brazil');
    assert.deepEqual([selectedLabels(region), valueIn('#cascade')], [['Region'], null]);
  });

  test('loading options', async function (assert) {
    await visit('/gallery-forms');
    find('#loading button').click();
    await tick();
    assert.dom('#loading select').hasAria('busy', 'true');
    assert.deepEqual(selectedLabels('#loading'), ['Loading…']);
    await settled();
    assert.deepEqual(selectedLabels('#loading'), ['Swiss Franc']);
  });

  test('dependent selects', async function (assert) {
    const [country, city] = ['button', 'input'].map((tag) => `#dependent ${tag}[role=combobox]`);
    await visit('/gallery-forms');
    await selectOption(country, 'Australia');
    await selectOption(city, 'Perth');
    await click('#dependent [type=submit]');
    assert.deepEqual(valueIn('#dependent'), { country: 'AU', city: 'Australia/Perth' });

    await click(country);
    find('#dependent [data-label=Canada]').click();
    await tick();
    assert.deepEqual([selectedLabels(city), find('#dependent form').checkValidity()], [[], false]);
    assert.dom(city).hasAttribute('placeholder', 'Loading…');

    await settled();
    assert.dom(city).doesNotHaveAttribute('placeholder');
  });

  test('a save that fails', async function (assert) {
    await visit('/gallery-forms');
    await selectOption('#saving', 'Friday');
    startPick('Saturday', '#saving select');
    await tick();
    assert.dom('#saving select').hasAria('busy', 'true');
    assert.deepEqual(selectedLabels('#saving'), ['Saturday']);

    await settled();
    assert.dom('#saving select').hasAria('invalid', 'true');
    assert.deepEqual([selectedLabels('#saving'), valueIn('#saving')], [['Friday'], 5]);
  });

  test('a validated form', async function (assert) {
    await visit('/gallery-forms');
    await click('#validated [type=submit]');
    assert.dom('#validated .x-select-field__errors').hasText('Choose where to deliver.');

    await selectOption('[name=day]', 'Monday');
    assert.dom('#validated .x-select-field__errors').hasText('Choose where to deliver.');
    await selectOption('[name=country]', 'Peru');
    assert.dom('#validated [name=country]').doesNotHaveAria('invalid');
    await click('#validated [type=submit]');
    assert.deepEqual(valueIn('#validated'), { country: 'PE', day: '1' });

    await click('#validated [type=reset]');
    assert.deepEqual(
      [selectedLabels('[name=country]'), selectedLabels('[name=day]')],
      [['Choose'], ['Friday']],
    );
  });

  test('states', async function (assert) {
    await visit('/gallery-forms');
    await click('#states button');
    assert.deepEqual([valueIn('#states'), selectedLabels('#states [aria-readonly]')], [null, []]);
  });

  test("the language switcher renames the filter's countries", async function (assert) {
    await visit('/gallery-inline');
    await selectOption(SWITCHER, 'Deutsch');
    await type('osterr', '#filter input');
    await key('Enter');
    assert.deepEqual([selectedLabels('#filter'), valueIn('#filter')], [['Österreich'], 'AT']);

    await visit('/app-chrome');
    assert.deepEqual(selectedLabels('#language'), ['Deutsch']);
  });

  for (const slug of TRANSLATED_PAGES) {
    test(`the language switcher changes the page ${slug}`, async function (assert) {
      const wordsOnPage = () =>
        findAll('main div[lang]')
          .flatMap((part) => [part, ...part.querySelectorAll('[aria-label], input')])
          .map((part) => [part.textContent, part.ariaLabel, part.value].join())
          .join();

      await visit(`/${slug}`);
      await selectOption(SWITCHER, 'العربية');
      assert.dom('main [lang=ar][dir=rtl] select').exists();
      assert.true(/\p{Script=Arabic}/u.test(wordsOnPage().replaceAll('العربية', '')));

      await selectOption(SWITCHER, 'English');
      assert.false(/\p{Script=Arabic}/u.test(wordsOnPage().replaceAll('العربية', '')));
    });
  }

  test('the inline filter has a Clear button', async function (assert) {
    await visit('/gallery-inline');
    await selectOption('#filter', 'Peru');
    await click('#filter .x-filter-select__clear');
    assert.strictEqual(valueIn('#filter'), null);
  });

  test('a page without the switcher is English', async function (assert) {
    await visit('/gallery');
    await selectOption(SWITCHER, 'العربية');
    await visit('/time-select');
    assert.dom(SWITCHER).doesNotExist();
    assert.dom('[dir=rtl]').doesNotExist();
    assert.dom('#time-select-3 select').hasAria('label', 'Hour');
  });

  test('search, chips, tags and time', async function (assert) {
    await visit('/gallery-inline');
    await type('lisb', '#search input');
    await selectOption('#search', 'Lisbon');
    await selectOption('#chips', 'Peru');
    await type('Smoot,', '#tags input');
    await type('1 am', '#time input');
    await key('Enter');

    assert.deepEqual(
      [valueIn('#search').id, valueIn('#chips'), valueIn('#tags'), valueIn('#time')],
      ['Europe/Lisbon', ['IS', 'CL', 'VN', 'PE'], ['meter', 'furlong', 'smoot'], '01:00'],
    );
  });

  test('navigation, at once or with a button', async function (assert) {
    await visit('/app-chrome');
    await selectOption('#navigation', 'Filter bar');
    assert.strictEqual(currentURL(), '/filter-bar');

    await visit('/app-chrome');
    await selectOption('#navigation-form', 'Action menu');
    assert.strictEqual(currentURL(), '/app-chrome');
    await click('#navigation-form button');
    assert.strictEqual(currentURL(), '/action-menu');
  });

  test('an action menu returns to its prompt', async function (assert) {
    await visit('/action-menu');
    for (const action of ['Reverse', 'Reverse', 'Upper case']) {
      await selectOption('#action-menu', action);
    }
    assert.deepEqual(
      [find('#action-menu p').textContent, selectedLabels('#action-menu')],
      ['NATIVE SELECT', ['Transform…']],
    );
  });

  test('a form in a dialog', async function (assert) {
    await visit('/app-chrome');
    for (const [city, button] of [
      ['Oslo', '[name=save]'],
      ['Lima', 'button:not([name])'],
    ]) {
      await click('#dialog button');
      await selectOption('dialog', city);
      await click(`dialog ${button}`);
    }
    await click('#dialog button');
    assert.deepEqual([valueIn('#dialog'), selectedLabels('dialog')], ['Europe/Oslo', ['Oslo']]);
  });
});
