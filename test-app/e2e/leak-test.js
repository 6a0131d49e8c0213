import assert from 'node:assert/strict';
import { it } from 'node:test';

import { rest, setupSession } from './session.js';

const session = setupSession();

/** Runs in the page: mounts, picks and unmounts, keeping weak references to what must go. */
async function cycle(times) {
  const { state, renderSettled } = window;
  const references = (window.references ??= []);

  window.MutationObserver = class extends (window.NativeObserver ??= MutationObserver) {
    constructor(callback) {
      super(callback);
      references.push(new WeakRef(this));
    }
  };

  for (let i = 0; i < times; i++) {
    const options = [{ name: 'a' }, { name: 'b' }];
    Object.assign(state, { options, value: Promise.resolve(options[0]), isGone: false });
    await renderSettled();

    const select = document.querySelector('select');
    select.selectedIndex = 1;
    select.dispatchEvent(new Event('change'));
    references.push(...[select, ...options].map((object) => new WeakRef(object)));

    Object.assign(state, { options: [], value: null, calls: [], isGone: true });
    await renderSettled();
  }
}

for (const form of ['block', 'blockless']) {
  it(`retains no listener, observer, element or value after 1,000 mounts (${form})`, async () => {
    const page = await session.mount(form, { isGone: true });
    const devtools = await page.context().newCDPSession(page);

    async function countListeners() {
      await rest(page);
      for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Memory.getDOMCounters')).jsEventListeners;
    }

    await page.evaluate(cycle, 1);
    const before = await countListeners();
    await page.evaluate(cycle, 1000);
    assert.equal(await countListeners(), before);

    const isAlive = await page.evaluate(() =>
      window.references.map((reference) => !!reference.deref()),
    );
    assert.equal(isAlive.length, 4004);
    assert.equal(isAlive.filter(Boolean).length, 0);
  });
}
