// vite-ember-ssr has a DOM, and runs modifiers.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { fileURLToPath } from 'node:url';

import { createEmberApp } from 'vite-ember-ssr/server';

import { renderOnServer } from './render-on-server.js';
import { setupSession, shown, submitted } from './session.js';

const session = setupSession();
const options = ['S', 'M', 'L'];
const groups = [{ label: 'Sizes', disabled: true, options: ['XS'] }, ...options];
let app;

before(async () => {
  const bundle = fileURLToPath(new URL('../tmp/server/emulated-server.js', import.meta.url));
  app = await createEmberApp(bundle, { workers: 1 });
});
after(() => app.destroy());

/** All that a user or a form can tell of a page. */
const describeForm = (form) =>
  [...form.querySelectorAll('input, select, optgroup, option')].map((element) =>
    ['localName', 'type', 'name', 'value', 'label', 'selected', 'disabled', 'multiple', 'size']
      .map((name) => element[name])
      .join(),
  );

const CASES = [
  ['blockless', { options, value: 'M' }, ['M'], ['M']],
  ['blockless', { options: groups, value: ['S', 'L'], multiple: true }, ['S', 'L'], ['S', 'L']],
  ['block', { options, value: 'M', rich: true }, ['M'], ['M']],
  ['block', { options, placeholder: 'Size' }, ['Size'], []],
  ['filter', { options, value: 'L' }, ['L'], ['L']],
  ['chips', { options, value: ['L', 'S'] }, ['Add…'], ['L', 'S']],
  ['filter', { options, value: 'M', dropdown: true }, ['M'], ['M']],
  ['chips', { options, value: ['M', 'S'], dropdown: true }, ['M', 'S'], ['M', 'S']],
  ['time', { value: '08:05', dropdown: true }, ['08:05'], ['08:05']],
  ['time', { value: '07:05' }, ['07'], ['07:05']],
];

for (const [name, state, labels, values] of CASES) {
  it(`renders ${name} with ${JSON.stringify(state.value)} as a server without a DOM does`, async () => {
    const url = `/${name}/${encodeURIComponent(JSON.stringify(state))}`;
    const { body, error } = await app.renderRoute(url, { settledTimeout: 0 });
    assert.ifError(error);

    const page = await session.visit('/e2e/pages/index.html');
    const show = (html) => page.$eval('#root', (root, markup) => (root.innerHTML = markup), html);
    await show(await renderOnServer(name, state));
    const expected = await page.$eval('form', describeForm);

    await show(body);
    assert.deepEqual([await shown(page), await submitted(page)], [labels, values]);
    assert.deepEqual(await page.$eval('form', describeForm), expected);
  });
}
