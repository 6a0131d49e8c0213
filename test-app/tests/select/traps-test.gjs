import { render } from '@ember/test-helpers';
import { XChipSelect, XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  BOB,
  createState,
  labels,
  PEOPLE,
  pick,
  shown,
  update,
  warningsDuring,
} from '../helpers/index.js';

const COPY = { ...BOB };
const SIZES = new Map([
  ['s', 'Small'],
  ['m', 'Medium'],
]);

module('XSelect with what looks right', function (hooks) {
  setupRenderingTest(hooks);

  test('an xs.Option with only a value attribute stands for it', async function (assert) {
    const state = createState({ value: 'a', last: 'c' });
    await render(
      <template>
        <XSelect @value={{state.value}} @onChange={{state.save}} as |xs|>
          <xs.Option value="a">A</xs.Option>
          <xs.Option value="b" />
          <xs.Option value={{state.last}}>Last</xs.Option>
          <xs.Option>None</xs.Option>
        </XSelect>
      </template>,
    );
    assert.deepEqual(shown(), ['A']);
    await update(state, { last: 'd' });
    for (const label of ['b', 'Last', 'None']) await pick(label);
    assert.deepEqual(state.calls, ['b', 'd', null]);
  });

  test('data-blank marks a select that shows an option for nothing', async function (assert) {
    await render(<template><XSelect @options="a b" @placeholder="Choose" /></template>);
    assert.dom('select').hasAttribute('data-blank');
    await pick('a');
    assert.dom('select').doesNotHaveAttribute('data-blank');
  });

  test('the string that a date submits finds that date', async function (assert) {
    const days = [1, 2].map((day) => ({
      value: new Date(Date.UTC(2030, 0, day)),
      label: `Day ${day}`,
    }));
    await render(
      <template><XSelect @options={{days}} @value="2030-01-02T00:00:00.000Z" /></template>,
    );
    assert.deepEqual(shown(), ['Day 2']);
  });

  test('@groupBy={{false}} takes an entry with options for an item', async function (assert) {
    const questions = [{ label: 'Colour?', options: ['red', 'blue'] }];
    await render(
      <template>
        <XSelect @options={{questions}} @groupBy={{false}} />
        <XChipSelect @options={{questions}} @groupBy={{false}} id="chips" />
      </template>,
    );
    assert.deepEqual([labels(), labels('#chips')], [['Colour?'], ['Add…', 'Colour?']]);
  });

  for (const [name, [Template, expected]] of Object.entries({
    'a copy of an option': [
      <template><XSelect @options={{PEOPLE}} @value={{COPY}} /></template>,
      /one has its id, 2.*@by="id"/,
    ],
    'plain options without a value': [
      <template>
        <XSelect><option>One</option><option>Two</option></XSelect>
      </template>,
      /"One", "Two" have no value/,
    ],
    'a Map': [
      <template><XSelect @options={{SIZES}} /></template>,
      /@options is a Map.*@optionValue="0"/,
    ],
  })) {
    test(`warns once of ${name}`, async function (assert) {
      const warnings = await warningsDuring(() => render(Template));
      assert.strictEqual(warnings.length, 1);
      assert.true(expected.test(warnings[0]), warnings[0]);
    });
  }

  test('does not warn once they are mended', async function (assert) {
    const warnings = await warningsDuring(() =>
      render(
        <template>
          <XSelect @options={{SIZES}} @optionValue="0" @optionLabel="1" @value="m" />
          <XSelect @options={{PEOPLE}} @value={{COPY}} @by="id"><option>Nobody</option></XSelect>
        </template>,
      ),
    );
    assert.deepEqual([warnings, shown()], [[], ['Medium']]);
  });
});
