import { click, currentURL, find, findAll, visit } from '@ember/test-helpers';
import { listedLabels, searchFor, toggleOption } from 'ember-native-select/test-support';
import { getPageTitle } from 'ember-page-title/test-support';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { contents } from 'virtual:manual';

import { ARGUMENTS } from '../../addon/dev/arguments.ts';
import { warningsDuring } from './helpers/index.js';
import { tryEveryControl } from './helpers/tour.js';
import { clickOn, press, realTest, write } from './helpers/user.js';

const PAGES = contents.flatMap(({ pages }) => pages);
const SEARCH = '[aria-label="Search the manual"][role=combobox]';

module('the site', function (hooks) {
  setupApplicationTest(hooks);

  for (const { slug, title } of PAGES.slice(1)) {
    test(`the page ${slug} has its title, and raises no warning`, async function (assert) {
      const warnings = await warningsDuring(async () => {
        await visit(`/${slug}`);
        await tryEveryControl('main');
      });
      assert.deepEqual(warnings, []);
      assert.dom('h1').hasText(title);
      assert.dom('.contents [aria-current=page]').hasText(title);
      assert.strictEqual(getPageTitle(), `${title} | ember-native-select`);
    });
  }

  test('starts at the README', async function (assert) {
    await visit('/');
    assert.dom('h1').hasText('ember-native-select');
    assert.dom('article').includesText('ember install');
    assert.strictEqual(getPageTitle(), 'Overview | ember-native-select');
  });

  for (const [name, args] of Object.entries(ARGUMENTS)) {
    test(`the page of ${name} lists each argument, with its type and its default`, async function (assert) {
      await visit(`/${PAGES.find(({ title }) => title === name).slug}`);
      const listed = findAll('tr:has([data-column=Type] code):has([data-column=Default])')
        .filter(({ cells }) => [...cells].every((cell) => cell.textContent))
        .map(({ cells }) => cells[0].textContent);
      assert.deepEqual(
        args.filter((arg) => !listed.includes(`@${arg}`)),
        [],
      );
    });
  }

  for (const url of ['/nowhere', '/no/such/page', '/constructor']) {
    test(`${url} says that there is no such page`, async function (assert) {
      await visit(url);
      assert.dom('h1').hasText('Page not found');
      assert.strictEqual(getPageTitle(), 'Page not found | ember-native-select');
      assert.dom('.contents a').exists();
    });
  }

  test('an unknown section shows its page', async function (assert) {
    await visit('/forms/no"such]section');
    assert.dom('h1').hasText('Forms').isFocused();
  });

  test('an example keeps its state when the visitor goes to a section', async function (assert) {
    await visit('/dropdown-select');
    await toggleOption('#dropdown-select-1', 'Grace');
    await visit('/dropdown-select/blocks');
    assert.dom('#dropdown-select-1 p').hasText('Owner: Grace');
    assert.dom(document.activeElement).hasText('Blocks');
  });

  for (const [query, url, heading] of [
    ['label picker', '/label-picker', 'Label picker'],
    ['time minuteStep', '/time-select/minutestep', '@minuteStep'],
    ['changeset', '/data/changesets', 'Changesets'],
    ['floating labels', '/css-frameworks/bootstrap-5', 'Bootstrap 5'],
  ]) {
    test(`the first match for "${query}" leads to ${url}`, async function (assert) {
      await visit('/');
      await searchFor(SEARCH, query);
      await toggleOption(SEARCH, { index: 0 });
      assert.strictEqual(currentURL(), url);
      assert.true(document.activeElement.textContent.trim().startsWith(heading));
    });
  }

  test('the search says when nothing matches', async function (assert) {
    await visit('/');
    await searchFor(SEARCH, '<b>zzzz');
    assert.deepEqual(listedLabels(SEARCH), []);
    assert.dom('.x-dropdown').includesText('Nothing in the manual matches “<b>zzzz”.');
  });

  test('the form with its own error focuses the control, and drops the error once mended', async function (assert) {
    await visit('/forms');
    await click('#plan-form [type=submit]');
    assert.dom('#plan-form .x-select-field__errors').hasText('Choose a plan to go on.');
    assert.dom('#plan-form [role=combobox]').isFocused().hasAria('invalid', 'true');

    await toggleOption('#plan-form', 'Team');
    assert.dom('#plan-form [role=combobox]').doesNotHaveAria('invalid');
  });

  realTest("the table's editor saves, and gives the focus back", async function (assert) {
    await visit('/table-cell');
    await clickOn(find('#zone-cell .example__live button'));
    await write('lima');
    await press('Enter');
    assert.dom('#zone-cell .example__live button').hasText('America/Lima').isFocused();

    await click(document.activeElement);
    await write('kabul');
    await press('Escape');
    assert.dom('#zone-cell .example__live button').hasText('America/Lima').isFocused();
  });
});
