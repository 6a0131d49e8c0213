// Runs the recipe of docs/css-frameworks.md through Tailwind 3.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import postcss from 'postcss';
import tailwind from 'tailwindcss-3';

import { setupSession } from './session.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const recipe = /```css\n([^`]*@tailwind base[^`]*)```/.exec(read('docs/css-frameworks.md'))[1];
const PLAIN = '@tailwind base; @tailwind components; @tailwind utilities;';

const { mount } = setupSession();

/** The border of the button and of its tick, and a corner that a utility sets. */
async function looksUnder(css) {
  const config = { content: [{ raw: 'rounded-none' }] };
  const built = await postcss(tailwind(config)).process(css, { from: undefined });
  const page = await mount('TailwindThree');
  await page.addStyleTag({ content: built.css });
  await page.addStyleTag({ content: read('dist/styles.css') });
  await page.click('[role=combobox]');

  return page.evaluate(() => {
    const button = getComputedStyle(document.querySelector('[role=combobox]'));
    const tick = getComputedStyle(document.querySelector('[aria-selected=true]'), '::after');
    return [button.borderTopWidth, tick.borderRightWidth, button.borderTopLeftRadius];
  });
}

test('with the recipe, borders and ticks stay, and utilities win', async () => {
  assert.deepEqual(await looksUnder(recipe), ['1px', '2px', '0px']);
});

test('without it, the reset takes them', async () => {
  assert.deepEqual(await looksUnder(PLAIN), ['0px', '0px', '0px']);
});
