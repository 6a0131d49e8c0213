import assert from 'node:assert/strict';
import { it } from 'node:test';

import { rest, setupSession } from './session.js';

const session = setupSession();

const MOUNTS = 200;

/** Each is a page of e2e/pages, with its state. */
const CONTROLS = {
  'XSelect, block': ['block'],
  'XSelect, blockless': ['blockless'],
  'XDropdownSelect, block': ['blockButton'],
  'XDropdownSelect, blockless': ['blocklessButton'],
  'XDropdownSelect, searchable': ['blocklessButton', { searchable: true }],
  'XDropdownSelect, searchable block': ['blockButton', { searchable: true }],
  XFilterSelect: ['filter'],
  'XFilterSelect, dropdown': ['filter', { dropdown: true }],
  XChipSelect: ['chips'],
  'XChipSelect, filterable': ['chips', { filterable: true }],
  'XChipSelect, dropdown': ['chips', { dropdown: true }],
  XTimeSelect: ['time'],
  'XTimeSelect, dropdown': ['time', { dropdown: true }],
};

/** Runs in the page: keeps a weak reference to each observer that is made from now on. */
function trackObservers() {
  window.references = [];
  for (const name of ['MutationObserver', 'ResizeObserver', 'IntersectionObserver']) {
    window[name] = class extends window[name] {
      constructor(...args) {
        super(...args);
        window.references.push(new WeakRef(this));
      }
    };
  }
}

/** Runs in the page: mounts, picks and unmounts, keeping weak references to what must go. */
async function cycle([page, times]) {
  const { state, renderSettled, references } = window;
  const find = (selector) => document.querySelector(selector);
  let pickCount = 0;

  async function pick() {
    const control = find('[role=combobox]') ?? find('select');
    control.focus();
    if (control.localName === 'select') {
      control.selectedIndex = control.length - 1;
      return control.dispatchEvent(new Event('change', { bubbles: true }));
    }

    // It is opened again, so that it is torn down while open.
    for (const target of ['[role=combobox]', '[aria-selected=false]', '[role=combobox]']) {
      find(target).click();
      await renderSettled();
    }
    if (!find('.x-dropdown')) throw new Error('The popup did not open.');
  }

  for (let i = 0; i < times; i++) {
    const options = [{ name: 'a' }, { name: 'b' }, { name: 'c' }];
    const value = { time: '09:00', chips: [options[0]] }[page] ?? options[0];
    Object.assign(state, { options, value: Promise.resolve(value), isGone: false });
    await renderSettled();
    await renderSettled();

    await pick();
    pickCount += state.calls.length;
    const elements = document.querySelectorAll('#root *');
    references.push(...[...elements, ...options].map((object) => new WeakRef(object)));

    Object.assign(state, { options: [], value: null, calls: [], isGone: true });
    await renderSettled();
  }
  return pickCount;
}

/** Runs in the page: the browser itself holds on to what last had the focus or the caret. */
function moveFocusAway() {
  const input = document.body.appendChild(document.createElement('input'));
  input.focus();
  input.remove();
}

for (const [name, [pageName, state]] of Object.entries(CONTROLS)) {
  it(`${name} retains no listener, observer, element or value after ${MOUNTS} mounts`, async () => {
    const page = await session.mount(pageName, { ...state, isGone: true });
    const devtools = await page.context().newCDPSession(page);

    async function countListeners() {
      await page.evaluate(moveFocusAway);
      await rest(page);
      for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Memory.getDOMCounters')).jsEventListeners;
    }

    await page.evaluate(trackObservers);
    await page.evaluate(cycle, [pageName, 1]);
    const before = await countListeners();
    assert.equal(
      await page.evaluate(cycle, [pageName, MOUNTS]),
      MOUNTS,
      'each mount was picked in',
    );
    assert.equal(await countListeners(), before);

    const retained = await page.evaluate(() =>
      window.references
        .map((reference) => reference.deref())
        .filter(Boolean)
        .map(String),
    );
    assert.deepEqual(retained, []);
  });
}
