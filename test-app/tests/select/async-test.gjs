import { getSettledState, render, settled } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { inBothForms, MAIN } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  CY,
  createState,
  deferred,
  labels,
  PEOPLE,
  pick,
  shown,
  tick,
  uncaughtDuring,
  update,
} from '../helpers/index.js';

const failure = new Error('offline');

inBothForms('XSelect with promises', (Select) => {
  async function setup(initial) {
    const errors = [];
    const state = createState({
      options: PEOPLE,
      value: ADA,
      errors,
      onError: (error) => errors.push(error),
      ...initial,
    });
    await render(
      <template>{{#unless state.isGone}}<Select @state={{state}} />{{/unless}}</template>,
    );
    return state;
  }

  test('is busy, and keeps settled() waiting, until the value arrives', async function (assert) {
    const state = await setup();
    const value = deferred();
    state.value = value.promise;
    await tick();
    assert.dom(MAIN).hasAria('busy', 'true');
    assert.deepEqual(shown(), []);
    assert.true(getSettledState().hasPendingWaiters);

    setTimeout(value.resolve, 10, BOB);
    await settled();
    assert.dom(MAIN).doesNotHaveAria('busy');
    assert.deepEqual([shown(), state.calls], [['Bob'], []]);
  });

  test('a replaced promise is not waited for, and its late outcome is ignored', async function (assert) {
    const state = await setup();
    const [resolved, rejected] = [deferred(), deferred()];
    for (const { promise } of [resolved, rejected]) {
      state.value = promise;
      await tick();
    }
    await update(state, { value: Promise.resolve(CY) });
    resolved.resolve(BOB);
    rejected.reject(failure);
    await tick();
    assert.deepEqual([shown(), state.errors], [['Cy'], []]);
  });

  test('a destroyed select neither waits nor reports', async function (assert) {
    const state = await setup();
    const value = deferred();
    state.value = value.promise;
    await tick();
    await update(state, { isGone: true });
    value.reject(failure);
    await tick();
    assert.deepEqual(state.errors, []);
  });

  test('a rejection goes to @onError once', async function (assert) {
    const state = await setup();
    await update(state, { value: Promise.reject(failure) });
    await update(state, { value: state.value, options: [...PEOPLE] });
    assert.deepEqual([shown(), state.errors], [[], [failure]]);
    assert.dom(MAIN).doesNotHaveAria('busy');
  });

  test('without @onError a rejection is unhandled', async function (assert) {
    const state = await setup({ onError: undefined });
    assert.deepEqual(
      await uncaughtDuring(() => update(state, { value: Promise.reject(failure) })),
      [failure],
    );

    await update(state, { value: ADA, onChange: () => Promise.reject(failure) });
    assert.deepEqual(await uncaughtDuring(() => pick('Bob')), [failure]);
  });

  test('a pick stays shown until the latest promise from @onChange settles', async function (assert) {
    const saves = [deferred(), deferred()];
    const waiting = [...saves];
    const state = await setup({ onChange: () => waiting.shift().promise });
    await pick('Bob');
    await pick('Cy');

    saves[0].resolve();
    await update(state, { value: BOB, options: PEOPLE.toReversed() });
    assert.deepEqual(shown(), ['Cy']);
    assert.dom(MAIN).hasAria('busy', 'true');

    saves[1].reject(failure);
    await tick();
    assert.deepEqual([shown(), state.errors], [['Bob'], [failure]]);
    assert.dom(MAIN).doesNotHaveAria('busy');
  });
});

module('XSelect with a promise of options', function (hooks) {
  setupRenderingTest(hooks);

  test('selects as soon as both are there, and ignores a replaced list', async function (assert) {
    const stale = deferred();
    const state = createState({ options: stale.promise });
    const value = Promise.resolve([BOB]);
    const rendered = render(
      <template>
        <XSelect @options={{state.options}} @value={{value}} @multiple={{true}} />
      </template>,
    );
    await tick();
    assert.dom('select').hasAria('busy', 'true');

    state.options = Promise.resolve(PEOPLE);
    await rendered;
    stale.resolve(['stale']);
    await tick();
    assert.deepEqual([labels(), shown()], [['Ada', 'Bob', 'Cy'], ['Bob']]);
  });

  test('a rejection leaves the list empty and goes to @onError', async function (assert) {
    const state = createState();
    const load = () => Promise.reject(failure);
    await render(<template><XSelect @options={{(load)}} @onError={{state.refuse}} /></template>);
    assert.deepEqual([labels(), state.calls], [[], [failure]]);
  });
});
