import { render, settled } from '@ember/test-helpers';
import { XChipSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { inBothForms } from '../helpers/forms.gjs';
import { createState, labels, pick, shown, submitted } from '../helpers/index.js';
import { person, setupStore } from '../helpers/store.js';

let store;
const peek = (id) => store.peekRecord('person', id);
const link = (id) => ({ type: 'person', id });

function setupPeople(hooks) {
  hooks.beforeEach(function () {
    store = setupStore(this.owner);
    store.push({ data: [person('1'), person('2')] });
  });
}

function pushTask(owner, watchers = []) {
  const relationships = { owner: { data: link(owner) }, watchers: { data: watchers.map(link) } };
  return store.push({
    data: { type: 'task', id: '1', attributes: { status: 'open' }, relationships },
  });
}

inBothForms('XSelect with EmberData', (Select, { hooks, isNative }) => {
  setupPeople(hooks);

  /** A native select shows its values in page order. */
  const inOrder = (...labels) => (isNative ? labels.toSorted() : labels);

  async function bind(task, name, rest) {
    const state = {
      calls: [],
      options: store.peekAll('person'),
      get value() {
        return task[name];
      },
      onChange(value) {
        state.calls.push(value);
        task[name] = value;
      },
      ...rest,
    };
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    return state;
  }

  test('an async belongs-to is loaded, selected and followed', async function (assert) {
    const task = pushTask('3');
    const state = await bind(task, 'owner', { allowEmpty: true });
    assert.deepEqual([shown(), submitted()], [['Cy'], ['3']]);

    pushTask('4');
    await settled();
    assert.deepEqual(shown(), ['Dee']);

    await pick('Ada');
    assert.strictEqual(state.calls[0], peek('1'));
    assert.strictEqual(await task.owner, peek('1'));
    assert.deepEqual(shown(), ['Ada']);

    task.owner = null;
    await settled();
    assert.deepEqual(shown(), isNative ? [''] : []);
    assert.strictEqual(state.calls.length, 1);
  });

  test('an async has-many is selected and followed, and a pick leaves it untouched', async function (assert) {
    const task = pushTask('1', ['3', '1']);
    const picks = createState();
    await bind(task, 'watchers', { multiple: true, onChange: picks.refuse });
    assert.deepEqual(shown(), inOrder('Cy', 'Ada'));

    const watchers = await task.watchers;
    await pick(isNative ? ['Bob'] : ['Ada', 'Bob', 'Cy']);
    assert.true(Array.isArray(picks.calls[0]));
    assert.strictEqual(picks.calls[0].at(-1), peek('2'));
    assert.deepEqual(
      watchers.map(({ id }) => id),
      ['3', '1'],
    );

    watchers.push(peek('2'));
    await settled();
    assert.deepEqual(shown(), inOrder('Cy', 'Ada', 'Bob'));
  });

  test('a has-many takes what is reported', async function (assert) {
    await bind(pushTask('1', ['1']), 'watchers', { multiple: true });
    await pick(['Bob']);
    assert.deepEqual(shown(), ['Bob']);
  });

  test('a relationship that fails to load goes to @onError', async function (assert) {
    const errors = [];
    await bind(pushTask('404'), 'owner', { onError: (error) => errors.push(error.message) });
    assert.deepEqual([shown(), errors], [[], ['No person 404']]);
  });

  test('a rollback restores the selection', async function (assert) {
    const task = pushTask('1');
    await bind(task, 'status', { options: ['open', 'done'] });
    await pick('done');
    task.rollbackAttributes();
    await settled();
    assert.deepEqual(shown(), ['open']);
  });

  test('a live record array is followed, and unloading the selected record is silent', async function (assert) {
    const state = createState({
      options: store.peekAll('person'),
      value: peek('2'),
      by: 'id',
      placeholder: 'Who?',
    });
    await render(<template><Select @state={{state}} /></template>);
    const prompt = isNative ? ['Who?'] : [];

    store.push({ data: person('3') });
    await settled();
    assert.deepEqual([labels(), shown()], [[...prompt, 'Ada', 'Bob', 'Cy'], ['Bob']]);

    peek('2').unloadRecord();
    await settled();
    assert.deepEqual([labels(), shown(), state.calls], [[...prompt, 'Ada', 'Cy'], ['Who?'], []]);
  });
});

module('EmberData relationships', function (hooks) {
  setupRenderingTest(hooks);
  setupPeople(hooks);

  test('an option for a relationship follows it', async function (assert) {
    const task = pushTask('1');
    const bob = peek('2');
    await render(
      <template>
        <XSelect @value={{bob}} as |xs|><xs.Option @value={{task.owner}} /></XSelect>
      </template>,
    );
    pushTask('2');
    await settled();
    assert.deepEqual(shown(), ['Bob']);
  });

  test('the composite controls follow relationships', async function (assert) {
    const task = pushTask('1', ['1']);
    const people = store.peekAll('person');
    await render(
      <template>
        <form>
          <XFilterSelect @options={{people}} @value={{task.owner}} @name="owner" />
          <XChipSelect @options={{people}} @value={{task.watchers}} @name="watchers" />
        </form>
      </template>,
    );
    pushTask('3', ['4', '2']);
    await settled();
    assert.deepEqual([submitted('owner'), submitted('watchers')], [['3'], ['4', '2']]);
  });

  test('relationships as options report real records', async function (assert) {
    const task = pushTask('2', ['3', '4']);
    const state = createState();
    await render(
      <template>
        <XSelect @options={{task.watchers}} @onChange={{state.save}} as |xs|><xs.Option
            @value={{task.owner}}
          /></XSelect>
      </template>,
    );
    await pick('Bob');
    await pick('Dee');
    assert.strictEqual(state.calls[0], peek('2'));
    assert.strictEqual(state.calls[1], peek('4'));
  });
});
