import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { marked, renderOnServer } from './render-on-server.js';
import { calls, press, setupSession, shown, submitted } from './session.js';

const session = setupSession();
const options = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Bob' },
  { id: 3, name: 'Cy' },
];

const CASES = {
  'a single value': [{ options, by: 'id', value: { id: 2 }, placeholder: 'Who?' }, ['Bob']],
  'many values': [
    { options, by: 'id', multiple: true, value: [{ id: 3 }, { id: 1 }] },
    ['Ada', 'Cy'],
  ],
  'no values': [{ options, multiple: true, value: [], placeholder: 'Who?' }, []],
  'no values, given as null': [{ options, multiple: true, value: null, placeholder: 'Who?' }, []],
  'the placeholder for nothing': [
    { options: [null, 'a'], value: null, placeholder: 'Who?' },
    ['Who?'],
  ],
  'the placeholder for an unmatched value': [
    { options, value: 'stranger', placeholder: 'Who?' },
    ['Who?'],
  ],
  'the placeholder while there are no options': [
    { options: [], value: 'a', placeholder: 'Who?' },
    ['Who?'],
  ],
  'a look-alike': [{ options: ['6', '7'], value: 7, placeholder: 'Who?' }, ['7']],
  'an exact match before a look-alike': [
    {
      options: [
        { id: '7', name: 'alike' },
        { id: 7, name: 'exact' },
      ],
      by: 'id',
      value: { id: 7 },
    },
    ['exact'],
  ],
  'the first of two equals': [
    {
      options: [
        { id: 1, name: 'first' },
        { id: 1, name: 'second' },
      ],
      by: 'id',
      value: { id: 1 },
    },
    ['first'],
  ],
};

for (const form of ['block', 'blockless']) {
  describe(`server rendering (${form})`, () => {
    for (const [name, [state, expected]] of Object.entries(CASES)) {
      it(`marks ${name}`, async () => {
        assert.deepEqual(marked(await renderOnServer(form, state)), expected);
      });
    }

    it('escapes labels and values', async () => {
      const html = await renderOnServer(form, { options: ['"><script>'] });
      assert.ok(html.includes('value="&quot;><script>">"&gt;&lt;script&gt;</option>'), html);
    });

    it('rehydrates onto the same select, and then takes a pick', async () => {
      const state = { options, by: 'id', value: options[1], placeholder: 'Who?' };
      const html = await renderOnServer(form, state, { rehydratable: true });
      const page = await session.visit('/e2e/pages/index.html');

      await page.$eval('#root', (root, markup) => (root.innerHTML = markup), html);
      assert.deepEqual(await submitted(page), ['2']);
      const select = await page.$('select');

      await page.evaluate(
        (initial) => window.mount(...initial, { rehydrate: true }),
        [form, state],
      );
      assert.equal(await select.evaluate((element) => element.isConnected), true);
      assert.deepEqual(await page.locator('option').allTextContents(), [
        'Who?',
        'Ada',
        'Bob',
        'Cy',
      ]);
      assert.deepEqual(await shown(page), ['Bob']);

      await page.focus('select');
      await press(page, 'ArrowDown');
      assert.deepEqual([await calls(page), await shown(page)], [[options[2]], ['Cy']]);
    });
  });
}

for (const [isMarked, expected] of [
  [true, ['b']],
  [false, []],
]) {
  it(`rehydrates an uncontrolled block (an option is marked: ${isMarked})`, async () => {
    const html = await renderOnServer('uncontrolled', { isMarked }, { rehydratable: true });
    const page = await session.visit('/e2e/pages/index.html');
    await page.$eval('#root', (root, markup) => (root.innerHTML = markup), html);
    await page.evaluate((state) => window.mount('uncontrolled', state, { rehydrate: true }), {
      isMarked,
    });

    assert.deepEqual(await page.locator('option').allTextContents(), ['a', 'b']);
    assert.deepEqual([await shown(page), await submitted(page)], [expected, expected]);
  });
}
