// Several entries at once, as from a paste.
import { settled } from '@ember/test-helpers';
import { dropTask, restartableTask, timeout } from 'ember-concurrency';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { deferred, startPaste, submitted, tick } from '../helpers/index.js';
import { CHIPS, chips, setup } from './page.gjs';

async function pasteList(text) {
  startPaste(text);
  await settled();
}

class Server {
  calls = [];
  restartable = restartableTask(async (text) => this.#save(text));
  dropping = dropTask(async (text) => this.#save(text));

  async #save(text) {
    this.calls.push(text);
    await timeout(5);
    return text;
  }
}

for (const [name, mode] of Object.entries(CHIPS)) {
  module(`entries: a pasted list in ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    test('options that differ only by case are two chips, and such new words are one', async function (assert) {
      const created = [];
      const onCreate = (text) => created.push(text) && text;
      await setup(mode, { options: ['mW', 'MW'], separators: [','], onCreate });
      await pasteList('mW,MW,Volt,VOLT,mW');
      assert.deepEqual([submitted(), created], [['mW', 'MW', 'Volt'], ['Volt']]);
    });

    for (const [kind, create] of Object.entries({
      'at once': (text) => (text === 'bad' ? null : text),
      later: async (text) => (text === 'bad' ? null : text),
      'by a failure': async (text) => (text === 'bad' ? Promise.reject(new Error('no')) : text),
    })) {
      test(`an entry that is refused ${kind} leaves its room to the next`, async function (assert) {
        const created = [];
        const onCreate = (text) => created.push(text) && create(text);
        await setup(mode, { max: 2, onCreate });
        await pasteList('bad\none\ntwo\nthree');
        assert.deepEqual(
          [submitted(), created],
          [
            ['one', 'two'],
            ['bad', 'one', 'two'],
          ],
        );
      });
    }

    test('so does a disabled option, a chip, or a word that gives the value of another', async function (assert) {
      await setup(mode, {
        max: 3,
        value: ['old'],
        options: [{ name: 'off', disabled: true }],
        onCreate: async (text) => text.replace('#', ''),
      });
      await pasteList('off\n#old\none\n#one\ntwo');
      assert.deepEqual(submitted(), ['old', 'one', 'two']);
    });

    test('plain promises from @onCreate run side by side', async function (assert) {
      const calls = [];
      await setup(mode, { onCreate: () => calls[calls.push(deferred()) - 1].promise });
      startPaste('one\ntwo');
      await tick();
      assert.deepEqual([calls.length, chips('[data-pending]')], [2, ['one', 'two']]);

      calls[1].resolve('two');
      calls[0].resolve('one');
      await settled();
      assert.deepEqual(submitted(), ['one', 'two']);
    });

    for (const task of ['restartable', 'dropping']) {
      test(`a ${task} task as @onCreate is called once for each entry`, async function (assert) {
        const server = new Server();
        const state = await setup(mode, { onCreate: (text) => server[task].perform(text) });
        await pasteList('a\nb\nc');
        assert.deepEqual([state.calls, server.calls], [[['a', 'b', 'c']], ['a', 'b', 'c']]);
      });

      test(`a ${task} task inside an async function loses no entry either`, async function (assert) {
        const server = new Server();
        const state = await setup(mode, { onCreate: async (text) => server[task].perform(text) });
        await pasteList('a\nb\nc');
        assert.deepEqual([state.calls, state.errors], [[['a', 'b', 'c']], []]);
      });
    }
  });
}
