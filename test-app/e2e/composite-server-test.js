import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { marked, renderOnServer } from './render-on-server.js';
import { rest, setupSession, submitted } from './session.js';

const session = setupSession();
const options = ['apple', 'apricot', 'banana', 'cherry'];

describe('composite controls on the server', () => {
  const CASES = {
    filter: [{ value: 'cherry', limit: 2 }, ['cherry'], ['cherry']],
    chips: [{ value: ['banana', 'kiwi'] }, ['Add…'], ['banana', 'kiwi']],
    time: [{ value: '07:07' }, ['07', '07'], ['07:07']],
  };

  const DROPDOWNS = {
    filter: [{ value: 'cherry', dropdown: true }, ['cherry'], ['cherry']],
    chips: [{ value: ['banana', 'kiwi'], dropdown: true }, ['banana', 'kiwi'], ['banana', 'kiwi']],
    time: [{ value: '07:07', dropdown: true }, ['07:07'], ['07:07']],
  };

  for (const [name, [given, labels, values]] of [CASES, DROPDOWNS].flatMap(Object.entries)) {
    it(`${name}${given.dropdown ? ' as a dropdown' : ''} submits before the app boots, and after it rehydrates`, async () => {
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

describe('XDropdownSelect on the server', () => {
  it('submits ids before their items are loaded, and shows only its <:trigger>', async () => {
    const [name, state] = ['pickerWithTrigger', { value: [7, 8] }];
    const page = await session.visit('/e2e/pages/index.html');
    const html = await renderOnServer(name, state, { rehydratable: true });
    await page.$eval('#root', (root, markup) => (root.innerHTML = markup), html);
    assert.deepEqual(
      [await page.innerText('[role=combobox]'), await submitted(page)],
      ['0 of 2', ['7', '8']],
    );

    await page.evaluate((args) => window.mount(...args, { rehydrate: true }), [name, state]);
    await rest(page);
    assert.deepEqual([await page.innerText('b'), await submitted(page)], ['2 of 2', ['7', '8']]);
    assert.match(await page.locator('[role=combobox]').ariaSnapshot(), /: Label 7, Label 8$/);
  });

  for (const name of ['blocklessButton', 'blockButton']) {
    for (const [given, face, values] of [
      [{ value: 'banana' }, 'banana', ['banana']],
      [{ value: 'kiwi' }, 'Choose', []],
      [{ value: 'apple', searchable: true }, 'apple', ['apple']],
      [{ value: ['apple', 'banana'], multiple: true }, 'apple, banana', ['apple', 'banana']],
    ]) {
      it(`${name} shows "${face}" closed, before the app boots and after`, async () => {
        const state = { options, ...given };
        const page = await session.visit('/e2e/pages/index.html');
        const seen = async () => [
          await page.locator('[role=combobox]').innerText(),
          await submitted(page),
          await page.locator('[role=option]').count(),
        ];

        await page.$eval(
          '#root',
          (root, html) => (root.innerHTML = html),
          await renderOnServer(name, state, { rehydratable: true }),
        );
        assert.deepEqual(await seen(), [face, values, 0]);

        await page.evaluate((args) => window.mount(...args, { rehydrate: true }), [name, state]);
        await rest(page);
        assert.deepEqual(await seen(), [face, values, 0]);

        await page.click('[role=combobox]');
        await page.click('[data-label=cherry]');
        assert.equal((await submitted(page)).at(-1), 'cherry');
      });
    }
  }
});
