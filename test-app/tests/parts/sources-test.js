import { trackedObject } from '@ember/reactive/collections';
import { module, test } from 'qunit';

import { searchSource } from '../../../addon/search/server-source.ts';
import { ValueState } from '../../../addon/values/value-state.ts';
import { deferred } from '../helpers/index.js';
import { flush } from '../model/run.js';
import { labelsOf, LIMITS, setupOwners } from './parts.js';

module('parts: option sources', function (hooks) {
  const ownerOf = setupOwners(hooks);

  /** Each call to the server is in `calls`, and waits for the test to answer it. */
  function setup(args, hasServer) {
    const [calls, errors] = [[], []];
    const ask = (query, signal) => calls[calls.push({ query, signal, ...deferred() }) - 1].promise;
    const server = hasServer && { search: ask, searchMore: ask, debounce: 0 };
    const owner = ownerOf({ onError: ({ name }) => errors.push(name), ...server, ...args });
    const input = trackedObject({ query: '' });
    const plain = new ValueState(owner, LIMITS).options;
    const source = searchSource(owner, plain, LIMITS, () => input.query);

    async function type(query) {
      input.query = query;
      source.ask();
      await flush();
    }
    async function answer(page) {
      await flush();
      calls.at(-1)[page instanceof Error ? 'reject' : 'resolve'](page);
      await flush();
    }
    return { plain, source, calls, errors, type, answer, listed: () => labelsOf(source.items) };
  }

  test('a plain source is busy and empty until its promise resolves', async function (assert) {
    const { plain } = setup({ options: Promise.resolve('a b') });
    assert.deepEqual([plain.isBusy, plain.items], [true, []]);
    await flush();
    assert.deepEqual([plain.isBusy, labelsOf(plain.items)], [false, ['a', 'b']]);
  });

  test('a filtered source ranks its items, or keeps those that @filter takes', async function (assert) {
    const options = 'grape pear apple';
    const ranked = setup({ options });
    const filtered = setup({ options, filter: (word, query) => word.includes(query) });
    await Promise.all([ranked.type('ap'), filtered.type('ap')]);
    assert.deepEqual(
      [ranked.listed(), filtered.listed()],
      [
        ['apple', 'grape'],
        ['grape', 'apple'],
      ],
    );
    assert.strictEqual(ranked.source.allItems.length, 3);
  });

  test('a server source lists what it wraps until the query is long enough', async function (assert) {
    const { source, calls, type, answer, listed } = setup({ options: 'x y', minLength: 2 }, true);
    await type('a');
    assert.deepEqual([listed(), source.needsQuery, calls], [['x', 'y'], true, []]);

    await type('ab');
    await answer(['abc', 'y']);
    assert.deepEqual(
      [listed(), labelsOf(source.allItems)],
      [
        ['abc', 'y'],
        ['abc', 'y', 'x'],
      ],
    );
  });

  test('the last answer is stale until the next, and an overtaken one is ignored', async function (assert) {
    const { source, calls, type, answer, listed } = setup({}, true);
    await type('a');
    await answer(['a1']);
    await type('ab');
    await type('abc');
    calls[1].resolve(['late']);
    await flush();
    assert.deepEqual([listed(), source.isStale, calls[1].signal.aborted], [['a1'], true, true]);

    await answer(['abc1']);
    assert.deepEqual([listed(), source.isStale], [['abc1'], false]);
  });

  for (const [name, isFailure] of Object.entries({
    Error: true,
    AbortError: true,
    TaskCancelation: false,
  })) {
    test(`${name} drops the last answer, and is ${isFailure ? 'a' : 'no'} failure`, async function (assert) {
      const { source, errors, type, answer, listed } = setup({}, true);
      await type('a');
      await answer(['a1']);
      await type('ab');
      await answer(Object.assign(new Error(), { name }));
      assert.deepEqual(
        [listed(), !!source.failure, errors],
        [[], isFailure, isFailure ? [name] : []],
      );
    });
  }

  for (const [first, rows] of [
    ['a1', ['a1', 'a2']],
    ['b1', ['b1']],
  ]) {
    test(`asked again after a visit, a first page of ${first} leaves [${rows}]`, async function (assert) {
      const { source, type, answer, listed } = setup({}, true);
      await type('a');
      await answer(['a1']);
      source.expire();
      source.askForMore();
      await answer(['a2']);

      source.ask();
      await answer([first]);
      assert.deepEqual(listed(), rows);
    });
  }

  test('a look-up outlives its query, and a restart asks for it again', async function (assert) {
    const { source, calls, type } = setup({}, true);
    const found = source.lookUp('kiwi');
    await type('fig');
    assert.false(calls[0].signal.aborted);

    source.restart();
    await flush();
    assert.deepEqual(
      calls.map(({ query, signal }) => `${query} ${signal.aborted}`),
      ['kiwi true', 'fig true', 'kiwi false', 'fig false'],
    );
    calls[2].resolve(['Kiwi']);
    assert.deepEqual(labelsOf(await found), ['Kiwi']);
  });
});
