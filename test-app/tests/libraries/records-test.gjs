import { withDefaults } from '@warp-drive/core/reactive';
import { render, settled } from '@ember/test-helpers';
import { Changeset } from 'ember-changeset';
import { XChipSelect, XFilterSelect, XSelect } from 'ember-native-select';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { inBothForms } from '../helpers/forms.gjs';
import {
  ADA,
  BOB,
  createState,
  CY,
  PEOPLE,
  pick,
  shown,
  submitted,
  warningsDuring,
} from '../helpers/index.js';
import { person, setupStore } from '../helpers/store.js';

inBothForms('WarpDrive schema records', (Select, { hooks }) => {
  let store, teams;

  hooks.beforeEach(function () {
    store = setupStore(this.owner);
    store.schema.registerResource(
      withDefaults({ type: 'team', fields: [{ name: 'name', kind: 'field' }] }),
    );
    teams = store.push({
      data: [
        { type: 'team', id: '7', attributes: { name: 'Red' } },
        { type: 'team', id: '8', attributes: { name: 'Blue' } },
      ],
    });
  });

  test('submit their ids, beside a Model', async function (assert) {
    assert.false('id' in teams[0], 'they are schema records');
    const state = createState({
      options: [...teams, store.push({ data: person('1') })],
      value: teams[1],
    });
    await render(
      <template>
        <form><Select @state={{state}} /></form>
      </template>,
    );
    assert.deepEqual([shown(), submitted()], [['Blue'], ['8']]);

    await pick('Red');
    assert.strictEqual(state.value, teams[0]);
    await pick('Ada');
    assert.deepEqual(submitted(), ['1']);
  });

  test('are followed by the composite controls', async function (assert) {
    const [red] = teams;
    const both = teams;
    await render(
      <template>
        <form>
          <XFilterSelect @options={{both}} @value={{red}} @name="one" />
          <XChipSelect @options={{both}} @value={{both}} @name="many" />
        </form>
      </template>,
    );
    store.push({ data: { type: 'team', id: '7', attributes: { name: 'Crimson' } } });
    await settled();
    assert.deepEqual(
      [shown(), submitted('one'), submitted('many')],
      [['Crimson'], ['7'], ['7', '8']],
    );
  });
});

module('ember-changeset', function (hooks) {
  setupRenderingTest(hooks);

  const setter = (changeset, key) => (value) => changeset.set(key, value);

  test('objects, lists and primitives are shown, changed, rolled back and executed', async function (assert) {
    const task = { owner: BOB, watchers: [ADA], size: 'S' };
    const changeset = Changeset(task);
    const all = () => ['owner', 'watchers', 'size'].map((name) => submitted(name));
    await render(
      <template>
        <form>
          <XSelect
            @options={{PEOPLE}}
            @by="id"
            @value={{changeset.owner}}
            @onChange={{setter changeset "owner"}}
            @name="owner"
          />
          <XChipSelect
            @options={{PEOPLE}}
            @by="id"
            @value={{changeset.watchers}}
            @onChange={{setter changeset "watchers"}}
            @name="watchers"
          />
          <XSelect
            @options="S M"
            @value={{changeset.size}}
            @onChange={{setter changeset "size"}}
            @name="size"
          />
        </form>
      </template>,
    );
    assert.deepEqual(all(), [['2'], ['1'], ['S']]);

    await selectOption('[name=owner]', 'Cy');
    await selectOption('.x-chip-select', 'Bob');
    await selectOption('[name=size]', 'M');
    assert.deepEqual([all(), task.owner], [[['3'], ['1', '2'], ['M']], BOB]);
    assert.deepEqual(changeset.change.owner, CY);

    changeset.rollback();
    await settled();
    assert.deepEqual(all(), [['2'], ['1'], ['S']]);
  });

  test('its proxy for an object needs @by, and a warning says so', async function (assert) {
    const changeset = Changeset({ owner: BOB });
    const warnings = await warningsDuring(() =>
      render(<template><XSelect @options={{PEOPLE}} @value={{changeset.owner}} /></template>),
    );
    assert.true(warnings[0].includes('add @by="id"'), warnings[0]);
  });

  test('over a record with an async belongs-to', async function (assert) {
    const store = setupStore(this.owner);
    const people = store.push({ data: [person('1'), person('2')] });
    const relationships = { owner: { data: { type: 'person', id: '2' } } };
    const changeset = Changeset(store.push({ data: { type: 'task', id: '1', relationships } }));
    await render(
      <template>
        <XSelect
          @options={{people}}
          @by="id"
          @value={{changeset.owner}}
          @onChange={{setter changeset "owner"}}
        />
      </template>,
    );
    assert.deepEqual(shown(), ['Bob']);
    await pick('Ada');
    assert.deepEqual(shown(), ['Ada']);
  });
});
