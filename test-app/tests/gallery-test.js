import { click, currentURL, find, findAll, settled, visit } from '@ember/test-helpers';
import { listedLabels, selectedLabels, selectOption } from 'ember-native-select/test-support';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { PAGES } from '../app/router.ts';
import { key, labels, startPick, tick, type, warningsDuring } from './helpers/index.js';
import { tryEveryControl } from './helpers/tour.js';

const valueIn = (example) => JSON.parse(find(`${example} .value code`).textContent);

module('gallery', function (hooks) {
  setupApplicationTest(hooks);

  for (const { value: route } of PAGES) {
    test(`the page ${route} raises no warning`, async function (assert) {
      const warnings = await warningsDuring(async () => {
        await visit(route === 'index' ? '/' : `/${route}`);
        await tryEveryControl();
      });
      assert.deepEqual(warnings, []);
    });
  }

  test('objects, beside their source', async function (assert) {
    await visit('/');
    assert.true(labels('#objects select').length > 200);
    await selectOption('#objects', 'Kenya');
    assert.deepEqual(valueIn('#objects'), { id: 'KE', name: 'Kenya' });
    assert.dom('#objects pre').includesText('export default class Objects');
  });

  test('the dropdowns', async function (assert) {
    await visit('/');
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
    await visit('/');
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
    await visit('/');
    assert.dom(region).isDisabled();

    await selectOption(country, 'Australia');
    await selectOption(region, 'Perth');
    assert.strictEqual(valueIn('#cascade'), 'Australia/Perth');
    await selectOption(country, 'Brazil');
    assert.deepEqual([selectedLabels(region), valueIn('#cascade')], [['Region'], null]);
  });

  test('loading options', async function (assert) {
    await visit('/data');
    find('#loading button').click();
    await tick();
    assert.dom('#loading select').hasAria('busy', 'true');
    assert.deepEqual(selectedLabels('#loading'), ['Loading…']);
    await settled();
    assert.deepEqual(selectedLabels('#loading'), ['Swiss Franc']);
  });

  test('dependent selects', async function (assert) {
    const [country, city] = ['button', 'input'].map((tag) => `#dependent ${tag}[role=combobox]`);
    await visit('/data');
    await selectOption(country, 'Australia');
    await selectOption(city, 'Perth');
    await click('#dependent [type=submit]');
    assert.deepEqual(valueIn('#dependent'), { country: 'AU', city: 'Australia/Perth' });

    await click(country);
    find('#dependent [data-label=Canada]').click();
    await tick();
    assert.deepEqual([selectedLabels(city), find('#dependent form').checkValidity()], [[], false]);
  });

  test('a save that fails', async function (assert) {
    await visit('/data');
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
    await visit('/forms');
    await click('#validated [type=submit]');
    assert.dom('#validated .x-select-field__errors').hasText('Choose where to deliver.');

    await selectOption('[name=country]', 'Peru');
    await selectOption('[name=day]', 'Monday');
    await click('#validated [type=submit]');
    assert.deepEqual(valueIn('#validated'), { country: 'PE', day: '1' });

    await click('#validated [type=reset]');
    assert.deepEqual(
      [selectedLabels('[name=country]'), selectedLabels('[name=day]')],
      [['Choose'], ['Friday']],
    );
  });

  test('states', async function (assert) {
    await visit('/forms');
    await click('#states button');
    assert.deepEqual([valueIn('#states'), selectedLabels('#states [aria-readonly]')], [null, []]);
  });

  test("the header's language switcher renames the filter's countries", async function (assert) {
    await visit('/inline');
    await selectOption('header', 'Deutsch');
    await type('osterr', '#filter input');
    await key('Enter');
    assert.deepEqual([selectedLabels('#filter'), valueIn('#filter')], [['Österreich'], 'AT']);

    await visit('/chrome');
    assert.deepEqual(selectedLabels('#language'), ['Deutsch']);
  });

  for (const { value: route } of PAGES) {
    test(`the language switcher changes the page ${route}`, async function (assert) {
      const wordsOnPage = () =>
        findAll('main div[lang]')
          .flatMap((part) => [part, ...part.querySelectorAll('[aria-label], input')])
          .map((part) => [part.textContent, part.ariaLabel, part.value].join())
          .join();

      await visit(route === 'index' ? '/' : `/${route}`);
      await selectOption('header', 'العربية');
      assert.dom('main [lang=ar][dir=rtl] select').exists();
      assert.true(/\p{Script=Arabic}/u.test(wordsOnPage().replaceAll('العربية', '')));

      await selectOption('header', 'English');
      assert.false(/\p{Script=Arabic}/u.test(wordsOnPage().replaceAll('العربية', '')));
    });
  }

  test('search, chips, tags and time', async function (assert) {
    await visit('/inline');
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
    await visit('/chrome');
    await selectOption('#navigation', 'Forms');
    assert.strictEqual(currentURL(), '/forms');

    await visit('/chrome');
    await selectOption('#navigation-form', 'Basics');
    assert.strictEqual(currentURL(), '/chrome');
    await click('#navigation-form button');
    assert.strictEqual(currentURL(), '/');
  });

  test('an action menu returns to its prompt', async function (assert) {
    await visit('/chrome');
    for (const action of ['Reverse', 'Reverse', 'Upper case']) {
      await selectOption('#actions', action);
    }
    assert.deepEqual(
      [valueIn('#actions'), selectedLabels('#actions')],
      ['NATIVE SELECT', ['Transform…']],
    );
  });

  test('a form in a dialog', async function (assert) {
    await visit('/chrome');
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
