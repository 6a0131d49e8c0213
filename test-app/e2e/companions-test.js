import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { marked, renderOnServer } from './render-on-server.js';
import { calls, press, rest, setupSession, shown, submitted } from './session.js';

const session = setupSession();
const options = ['apple', 'apricot', 'banana', 'cherry'];
const submissions = (page) => page.evaluate(() => window.state.heard);
const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.localName);

async function mount(name, state) {
  const page = await session.mount(name, { options, ...state });
  await press(page, 'Tab');
  return page;
}

describe('XFilterSelect with real keys', () => {
  it('types, moves into the list, picks and clears', async () => {
    const page = await mount('filter', { value: null });
    await press(page, 'a', 'p', 'ArrowDown');
    assert.deepEqual([await focused(page), await calls(page)], ['Options', []]);

    await press(page, 'ArrowDown', 'ArrowDown', 'Escape');
    assert.deepEqual(
      [await calls(page), await page.inputValue('input')],
      [['apple', 'apricot'], ''],
    );
    assert.equal(await page.locator('option').count(), 4);
  });

  it('arrows off a value that does not match', async () => {
    const page = await mount('filter', { value: 'cherry' });
    await press(page, 'a', 'p', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    assert.deepEqual(await calls(page), ['apple', 'apricot']);
  });

  it('takes a sole match with Enter, without submitting', async () => {
    const page = await mount('filter', { value: null });
    await press(page, 'c', 'h', 'Enter');
    assert.deepEqual([await submitted(page), await submissions(page)], [['cherry'], []]);
  });
});

describe('XChipSelect with real keys', () => {
  it('adds nothing while arrowing or typing through the closed select', async () => {
    const page = await mount('chips', { value: [] });
    await press(page, 'ArrowDown', 'ArrowDown', 'c');
    assert.deepEqual([await calls(page), await shown(page)], [[], ['cherry']]);

    await press(page, 'Enter', 'ArrowDown', 'Escape');
    assert.deepEqual(
      [await calls(page), await shown(page), await submissions(page)],
      [[['cherry']], ['Add…'], []],
    );
  });

  it('adds at once from the open list', async () => {
    const page = await mount('chips', { value: [] });
    await press(page, 'Space');
    await page.waitForSelector('select:open');
    await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
    assert.deepEqual(await calls(page), [['apricot']]);
  });

  it('removes chips without losing focus', async () => {
    const page = await mount('chips', { value: ['apple', 'banana', 'cherry'] });
    await press(page, 'ArrowRight', 'Delete');
    assert.equal(await focused(page), 'Remove cherry');
    await press(page, 'Backspace');
    assert.equal(await focused(page), 'Remove apple');
    await press(page, 'Enter');
    assert.deepEqual([await focused(page), await submitted(page)], ['select', []]);
  });

  it('adds through the filter by Enter or a click, and not by arrows', async () => {
    const page = await mount('chips', { value: [], filterable: true });
    await press(page, 'a', 'p', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    await page.click('option[value=cherry]');
    assert.deepEqual(await calls(page), [['apricot'], ['apricot', 'cherry']]);
  });

  for (const filterable of [false, true]) {
    it(`creates from typed and pasted text (filterable: ${filterable})`, async () => {
      const page = await mount('chips', { value: [], separators: ['Enter', ','], filterable });
      await page.focus('input:not([type=hidden])');
      await page.keyboard.type('kiwi,lime');
      await press(page, 'Enter');

      await page.context().grantPermissions(['clipboard-write']);
      await page.evaluate(() => navigator.clipboard.writeText('fig\nplum, Apple'));
      await press(page, 'ControlOrMeta+v');
      assert.deepEqual(
        [await submitted(page), await submissions(page)],
        [['kiwi', 'lime', 'fig', 'plum', 'apple'], []],
      );
    });
  }
});

describe('XTimeSelect with real keys', () => {
  it('submits the typed time on Enter, and blocks a bad one', async () => {
    const page = await mount('time', { value: null });
    await page.keyboard.type('930');
    await press(page, 'Enter', 'ControlOrMeta+a');
    await page.keyboard.type('25:30');
    await press(page, 'Enter');
    assert.deepEqual(
      [await submissions(page), await page.inputValue('input')],
      [[['09:30']], '25:30'],
    );
  });

  it('reads on Tab, and goes on by arrows', async () => {
    const page = await mount('time', { value: null });
    await press(page, '7', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown');
    assert.deepEqual(await calls(page), ['07:00', '08:00', '08:05']);
  });

  it('keeps a malformed value in production, and calls it invalid', async () => {
    const page = await mount('time', { value: '9 sharp' });
    assert.deepEqual(await submitted(page), ['9 sharp']);
    assert.match(
      await page.$eval('select', (select) => select.validationMessage),
      /“9 sharp” is not a time/,
    );
  });
});

describe('companions on the server', () => {
  const CASES = {
    filter: [{ value: 'cherry', limit: 2 }, ['cherry'], ['cherry']],
    chips: [{ value: ['banana', 'kiwi'] }, ['Add…'], ['banana', 'kiwi']],
    time: [{ value: '07:07' }, ['07', '07'], ['07:07']],
  };

  for (const [name, [given, labels, values]] of Object.entries(CASES)) {
    it(`${name} submits before the app boots, and after it rehydrates`, async () => {
      const state = { options, ...given };
      const plain = await renderOnServer(name, state);
      assert.deepEqual(marked(plain), labels);
      assert.match(plain, /for="([^"]+)".* id="\1" aria-describedby="\1-description"/s);

      const page = await session.visit('/e2e/pages/index.html');
      await page.$eval(
        '#root',
        (root, html) => (root.innerHTML = html),
        await renderOnServer(name, state, { rehydratable: true }),
      );
      assert.deepEqual(await submitted(page), values);

      await page.evaluate((args) => window.mount(...args, { rehydrate: true }), [name, state]);
      await rest(page);
      assert.deepEqual([await submitted(page), await page.locator('form').count()], [values, 1]);
    });
  }
});
