// The site's issue tracker, as a page of its own in a frame: with its real address, history and delays.
import { module } from 'qunit';

import { eventually, waitInRealTime } from '../helpers/clock.js';
import { clickOn, press, realTest, scan, write } from '../helpers/user.js';

let frame;

const find = (selector) => frame.contentDocument.querySelector(selector);
const textsOf = (selector) =>
  [...frame.contentDocument.querySelectorAll(selector)].map((one) => one.textContent.trim());
const filterButton = (name) => find(`button[aria-label="Filter by ${name}"]`);
const row = (label) => find(`.x-dropdown [data-label="${label}"]`);
const titles = () => textsOf('.issue strong').map((title) => title.split(' ')[0]);
const savedLabels = () => textsOf('.issue[aria-current] .pill');
const query = () => decodeURIComponent(frame.contentWindow.location.hash.split('?')[1] ?? '');
const isFocused = (element) => frame.contentDocument.activeElement === element;

/** Until the page has rendered, and no control waits for the server. */
async function answered() {
  await waitInRealTime(100);
  await eventually(() => find('.tracker') && !find('[aria-busy=true]'));
}

const afterLoad = (action) =>
  new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    action();
  }).then(answered);

async function visit(search = '') {
  frame = Object.assign(document.createElement('iframe'), { src: `/index.html#/tracker${search}` });
  frame.style.cssText =
    'position: fixed; inset: 0; z-index: 9999; width: 100vw; height: 100vh; border: 0; background: white';
  await afterLoad(() => document.body.append(frame));
}

async function open(element) {
  await clickOn(element);
  await answered();
}

module('the issue tracker', function (hooks) {
  hooks.beforeEach((assert) => assert.timeout(90_000));
  hooks.afterEach(() => {
    frame?.remove();
    document.defaultView.focus();
  });

  realTest(
    'an issue is assigned by keys alone, and unassigned by the mouse',
    async function (assert) {
      await visit();
      await clickOn(find('.issue'));
      await press('a');
      await scan('hana sato');
      await answered();
      assert.deepEqual(
        [textsOf('.issue small')[0], isFocused(find('#issue-assignee'))],
        ['Hana Sato', true],
      );

      await open(find('#issue-assignee'));
      await clickOn(find('.x-dropdown .quiet'));
      await answered();
      assert.deepEqual([textsOf('.issue small')[0], textsOf('#issue-assignee')], ['', ['No one']]);
    },
  );

  realTest(
    'labels are applied on closing, with one that is still being created',
    async function (assert) {
      await visit();
      await open(find('#issue-labels'));
      await clickOn(row('docs'));
      await clickOn(row('bug'));
      await write('flaky');
      await answered();
      assert.deepEqual(savedLabels(), ['bug', 'regression']);

      await press('Enter');
      await clickOn(find('h1'));
      await answered();
      assert.deepEqual(savedLabels(), ['docs', 'regression', 'flaky']);
      assert.deepEqual(textsOf('#issue-labels .pill'), ['regression', 'docs', 'flaky']);
    },
  );

  realTest(
    'Escape cancels them, and a click on another issue applies them to the first',
    async function (assert) {
      await visit();
      await open(find('[for=issue-labels]'));
      await clickOn(row('docs'));
      await press('Escape');
      assert.deepEqual(
        [savedLabels(), textsOf('#issue-labels .pill')],
        [
          ['bug', 'regression'],
          ['bug', 'regression'],
        ],
      );

      await scan('feature');
      await answered();
      await clickOn(find('li:nth-child(3) .issue strong'));
      assert.deepEqual(
        [textsOf('li:first-child .pill'), savedLabels()],
        [['bug', 'feature', 'regression'], ['performance']],
      );
    },
  );

  realTest(
    'the filters live in the query string, through a reload and Back',
    async function (assert) {
      await visit();
      await open(filterButton('labels'));
      await clickOn(row('bug'));
      await clickOn(filterButton('assignee'));
      await write('kofi l');
      await answered();
      await press('Enter', 'Tab', 'Tab', 'Tab');
      await scan('op');
      await answered();
      assert.deepEqual([query(), titles()], ['assignee=107&labels=1&status=open', ['Export']]);

      const shown = () => textsOf('.filter-bar button[role=combobox]');
      await afterLoad(() => frame.contentWindow.location.reload());
      assert.deepEqual([shown(), titles()], [['Kofi Lind', 'bug', 'Open'], ['Export']]);

      frame.contentWindow.history.go(-2);
      await eventually(() => query() === 'labels=1');
      await answered();
      assert.deepEqual(
        [shown(), titles()],
        [
          ['Assignee', 'bug', 'Any status'],
          ['Export', 'A'],
        ],
      );
    },
  );

  realTest(
    '"Select all" takes the matches, and an unknown id in the address is kept',
    async function (assert) {
      await visit('?labels=99,2');
      await open(filterButton('labels'));
      await clickOn(row('bug'));
      await eventually(() => query() === 'labels=99,2,1');

      await write('ion');
      await answered();
      await clickOn(find('.x-dropdown .quiet'));
      await answered();
      assert.deepEqual(
        [query(), filterButton('labels').textContent],
        ['labels=6,7', 'question, regression'],
      );
    },
  );

  realTest(
    'while the server is down, a search can be tried again, and a save goes back',
    async function (assert) {
      await visit();
      await open(find('#issue-assignee'));
      find('[type=checkbox]').click();
      await clickOn(row('Amara Rossi'));
      await answered();
      assert.deepEqual(textsOf('.issue small')[0], 'Kofi Lind');
      assert.deepEqual(textsOf('.tracker__error'), ['Could not save issue 1: the server is down.']);

      await write('bao');
      await answered();
      assert.deepEqual(textsOf('.x-dropdown__note button'), ['Try again']);
      find('[type=checkbox]').click();
      await press('Enter');
      await answered();
      assert.true(!!row('Bao Lind'));
    },
  );
});
