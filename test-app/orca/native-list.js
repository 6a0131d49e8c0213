// XSelect while the browser's own list is open. No driver's keys reach that list in Firefox or
// WebKit, so this uses the desktop of the Orca tasks, without Orca.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';

import { build } from '../harness/build.js';
import { Desktop } from './rig/desktop.js';
import { PageLink } from './rig/page-link.js';
import { focusWindow, openWindow } from './rig/window.js';

/** The list is a window of its own, and the page cannot tell when it is ready for a key. */
const PAUSE_MS = 400;

const folder = await build('orca', ['orca/page/index.html']);

for (const browser of (process.env.BROWSERS ?? 'chromium,firefox,webkit').split(',')) {
  describe(`an open native list in ${browser}`, () => {
    const [desktop, page] = [new Desktop(), new PageLink()];
    let server;

    before(async () => {
      await desktop.open();
      server = await page.serve(folder);
      openWindow(desktop, browser, server.url);
      await page.ask('rest');
      await focusWindow(desktop);
      await wait(PAUSE_MS);
    });
    after(() => {
      desktop.close();
      server?.close();
    });

    async function press(...keys) {
      for (const key of keys) {
        await desktop.xdotool('key', key);
        await wait(PAUSE_MS);
      }
    }

    async function show(state) {
      await page.ask('show', 'controlled', { options: ['a', 'b', 'c'], ...state });
      assert.ok(await page.ask('hasFocus'), 'The focus has left the page.');
      await press('Tab');
    }

    async function open() {
      await press('space');
      assert.ok(await page.ask('isOpen'), 'The list has not opened.');
    }

    /** The app does something, the user presses a key, and any list that is still open is closed. */
    async function outcomeOf(order, key) {
      await page.ask(...order);
      await wait(PAUSE_MS);
      assert.equal(await page.ask('read', 'note'), undefined, '@onBlur was called.');
      await press(key);
      if (await page.ask('isOpen')) await press('Escape');

      // Firefox reports a list that is closed on its own value as a change to that value.
      const value = await page.ask('read', 'value');
      const calls = await page.ask('read', 'calls');
      return {
        picks: calls.filter((call) => call !== value),
        value,
        sent: await page.ask('submitted'),
      };
    }

    for (const key of ['Tab', 'Return']) {
      test(`${key} changes nothing after the options have arrived`, async () => {
        await show({ value: 'c', placeholder: 'Choose', allowEmpty: key === 'Return' });
        await page.ask('load');
        await open();
        const outcome = await outcomeOf(['answer', ['a', 'b', 'c']], key);
        assert.deepEqual(outcome, { picks: [], value: 'c', sent: ['c'] });
      });

      test(`${key} changes nothing after options have come before the value`, async () => {
        await show({ value: 'b' });
        await open();
        const outcome = await outcomeOf(['update', { options: ['z', 'a', 'b', 'c'] }], key);
        assert.deepEqual(outcome, { picks: [], value: 'b', sent: ['b'] });
      });

      test(`${key} does not send a failed value again`, async () => {
        await show({ value: 'a', answer: 'refuse', savesSlowly: true });
        await press('Down');
        await open();
        assert.deepEqual(await outcomeOf(['fail'], key), { picks: ['b'], value: 'a', sent: ['a'] });
      });
    }

    test('a poll that brings the same options leaves the list as the user has it', async () => {
      await show({ value: 'a' });
      await open();
      await press('Down');
      const outcome = await outcomeOf(['update', { options: ['a', 'b', 'c'] }], 'Return');
      assert.deepEqual(outcome, { picks: [], value: 'b', sent: ['b'] });
    });

    test('the list is open again on the new options', { skip: browser === 'webkit' }, async () => {
      await show({ value: 'c', placeholder: 'Choose' });
      await page.ask('load');
      await open();
      await page.ask('answer', ['a', 'b', 'c']);
      await wait(PAUSE_MS);
      assert.ok(await page.ask('isOpen'));

      await press('Up', 'Return');
      assert.deepEqual(await page.ask('read', 'calls'), ['b']);
    });
  });
}
