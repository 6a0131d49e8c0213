import { destroy } from '@ember/destroyable';
import { clearRender, find, findAll, render, settled } from '@ember/test-helpers';
import { dropTask, restartableTask, task } from 'ember-concurrency';
import { XChipSelect, XDropdownSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { createOption, searchFor, selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { passTime } from '../helpers/clock.js';
import {
  createState,
  deferred,
  labels,
  shown,
  startPick,
  startTyping,
  submitted,
  tick,
  uncaughtDuring,
} from '../helpers/index.js';
import { press, realTest } from '../helpers/user.js';

/** Tasks that each wait for a reply, which the test gives through `calls`. */
class Server {
  calls = [];
  errors = [];
  state = createState({ value: 'a' });

  onError = (error) => this.errors.push(error);

  ask(argument) {
    this.calls.push({ argument, ...deferred() });
    return this.calls.at(-1).promise;
  }

  save = restartableTask(async (value) => {
    await this.ask(value);
    this.state.value = value;
  });

  saveOnce = dropTask(async (value) => {
    await this.ask(value);
    this.state.value = value;
  });

  load = restartableTask(async (query) => await this.ask(query));
  create = task(async (text) => await this.ask(text));
}

const performer = (one) => (argument) => one.perform(argument);

module('ember-concurrency', function (hooks) {
  setupRenderingTest(hooks);

  async function setupSaving(name, { hasOnError } = {}) {
    const server = new Server();
    const onChange = performer(server[name]);
    await render(
      <template>
        <form><XSelect
            @options="a b c"
            @name="field"
            @value={{server.state.value}}
            @onChange={{onChange}}
            @onError={{if hasOnError server.onError}}
          /></form>
      </template>,
    );
    find('select').focus();
    return server;
  }

  realTest('a restartable save, and Down twice', async function (assert) {
    const server = await setupSaving('save');
    assert.deepEqual(await uncaughtDuring(() => press('ArrowDown', 'ArrowDown')), []);
    assert.deepEqual(submitted(), ['c']);

    server.calls[1].resolve();
    await tick();
    assert.deepEqual([shown(), server.state.value], [['c'], 'c']);
    assert.dom('select').doesNotHaveAria('busy');
  });

  test('a dropped pick gives way to the one that is being saved', async function (assert) {
    const server = await setupSaving('saveOnce', { hasOnError: true });
    for (const label of ['b', 'c']) {
      startPick(label);
      await tick();
    }
    assert.deepEqual([submitted(), server.errors], [['b'], []]);

    server.calls[0].resolve();
    await tick();
    assert.deepEqual([submitted(), server.state.value], [['b'], 'b']);
  });

  test('a cancelled save returns to the value, and a real failure is reported', async function (assert) {
    const server = await setupSaving('save', { hasOnError: true });
    startPick('b');
    await server.save.cancelAll();
    await tick();
    assert.deepEqual([shown(), server.errors], [['a'], []]);

    const failure = new Error('offline');
    startPick('c');
    await tick();
    server.calls.at(-1).reject(failure);
    await tick();
    assert.deepEqual([shown(), server.errors], [['a'], [failure]]);
  });

  test('leaving the page in mid-save is no error', async function (assert) {
    const server = await setupSaving('save');
    startPick('b');
    await tick();
    const leave = async () => {
      destroy(server);
      await clearRender();
    };
    assert.deepEqual(await uncaughtDuring(leave), []);
    assert.true(server.save.last.isCanceled);
  });

  test('a task instance as @options, restarted and then cancelled', async function (assert) {
    const server = new Server();
    await render(<template><XSelect @options={{server.load.last}} @value="b" /></template>);
    const errors = await uncaughtDuring(async () => {
      for (const query of ['first', 'second']) {
        server.load.perform(query);
        await tick();
      }
      server.calls[1].resolve(['a', 'b']);
      await settled();
      assert.deepEqual(shown(), ['b']);

      server.load.perform('third');
      await tick();
      await server.load.cancelAll();
      await settled();
    });
    assert.deepEqual([errors, labels()], [[], []]);
    assert.dom('select').doesNotHaveAria('busy');
  });

  test('a task as @search: a cancelled search is no failure, and a rejected one is', async function (assert) {
    const server = new Server();
    const search = performer(server.load);
    await render(
      <template><XFilterSelect @search={{search}} @onError={{server.onError}} /></template>,
    );

    async function ask(text) {
      startTyping(text);
      await passTime(250);
      assert.strictEqual(server.calls.at(-1).argument, text);
      return server.calls.at(-1);
    }
    const [restarted, latest] = [await ask('a'), await ask('b')];
    latest.resolve(['Bob']);
    restarted.resolve(['Ada']);
    await settled();
    assert.deepEqual([server.errors, labels()], [[], ['Bob']]);

    await ask('c');
    await server.load.cancelAll();
    await settled();
    assert.deepEqual([server.errors, labels()], [[], []]);
    assert.dom('.x-filter-select__retry').doesNotExist();
    assert.dom('select').doesNotHaveAria('busy');

    const failure = new Error('offline');
    (await ask('d')).reject(failure);
    await settled();
    assert.deepEqual([server.errors, labels()], [[failure], []]);
    assert.dom('.x-filter-select__retry').exists();
  });

  test('a task as @onCreate: cancelled text stays, and is no error', async function (assert) {
    const server = new Server();
    const [onCreate, separators] = [performer(server.create), [',']];
    await render(
      <template><XChipSelect @onCreate={{onCreate}} @separators={{separators}} /></template>,
    );
    const errors = await uncaughtDuring(async () => {
      startTyping('one,');
      await tick();
      server.calls[0].resolve('one');
      await settled();

      startTyping('two,');
      await tick();
      await server.create.cancelAll();
      await settled();
    });
    assert.deepEqual(
      [errors, findAll('.x-chip__label').map((chip) => chip.textContent)],
      [[], ['one', 'two']],
    );
    assert.dom('[data-refused] .x-chip__label').hasText('two');
  });

  const FAILS_AT_ONCE = {
    '@search': [
      <template><XFilterSelect @search={{@perform}} @onError={{@onError}} /></template>,
      () => searchFor('input', 'a'),
    ],
    '@loadItems': [
      <template>
        <XFilterSelect @loadItems={{@perform}} @value="a" @onError={{@onError}} />
      </template>,
    ],
    '@onCreate': [
      <template><XChipSelect @onCreate={{@perform}} @onError={{@onError}} /></template>,
      () => createOption('input', 'a'),
    ],
    "a picker's @onCreate": [
      <template>
        <XDropdownSelect
          @searchable={{true}}
          @options="b"
          @onCreate={{@perform}}
          @onError={{@onError}}
        />
      </template>,
      () => createOption('button', 'a'),
    ],
    '@onChange': [
      <template><XSelect @options="a" @onChange={{@perform}} @onError={{@onError}} /></template>,
      () => selectOption('select', 'a'),
    ],
    '@options': [<template><XSelect @options={{(@perform)}} @onError={{@onError}} /></template>],
  };

  for (const [name, [Control, act]] of Object.entries(FAILS_AT_ONCE)) {
    test(`a task that fails at once as ${name} reaches @onError alone`, async function (assert) {
      const failure = new Error('offline');
      const server = new (class extends Server {
        fail = task(async () => {
          await null;
          throw failure;
        });
      })();
      const perform = performer(server.fail);

      const uncaught = await uncaughtDuring(async () => {
        await render(
          <template><Control @perform={{perform}} @onError={{server.onError}} /></template>,
        );
        await act?.();
      });
      assert.deepEqual([server.errors, uncaught], [[failure], []]);
    });
  }
});
