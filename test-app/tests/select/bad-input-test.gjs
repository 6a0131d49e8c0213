import { render } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { PEOPLE, renderError } from '../helpers/index.js';

const PAIRS = [{ value: 'a', label: 'A' }];
const LOOP = [{ label: 'Outer', options: [] }];
LOOP[0].options.push({ label: 'Inner', options: LOOP });
const UNNAMED = [{ id: 1, code: 'x' }];
const [PAIR] = PAIRS;
const [NAMELESS] = UNNAMED;

const CASES = {
  'a non-list @value with @multiple': [
    <template><XSelect @multiple={{true}} @value="ab" /></template>,
    /XSelect: .*needs a list as @value.*the string "ab"/,
  ],
  'a non-list @value with the multiple attribute': [
    <template><XSelect multiple @value={{7}} /></template>,
    /XSelect: .*needs a list as @value.*the number 7/,
  ],
  'non-iterable @options': [
    <template><XSelect @options={{PAIR}} /></template>,
    /XSelect: @options must be an iterable.*\{ value, label \}/,
  ],
  'a group that holds itself': [
    <template><XSelect @options={{LOOP}} /></template>,
    /XSelect: in @options, the group "Outer" holds itself/,
  ],
  'an item with no label': [
    <template><XSelect @options={{UNNAMED}} /></template>,
    /XSelect: found no usable label in .*\{ id, code \}.*@optionLabel/,
  ],
  'an xs.Option with no label': [
    <template>
      <XSelect as |xs|><xs.Option @value={{NAMELESS}} /></XSelect>
    </template>,
    /XSelect: found no usable label in .*\{ id, code \}/,
  ],
  'a misspelt @optionLabel': [
    <template><XSelect @options={{PEOPLE}} @optionLabel="nmae" /></template>,
    /XSelect: found no usable label at @optionLabel="nmae"/,
  ],
  'an item passed for its value': [
    <template><XSelect @options={{PAIRS}} @value={{PAIR}} /></template>,
    /XSelect: @value is an item, .*\{ value, label \}.*Pass that value/,
  ],
};

module('XSelect names bad input', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, [Template, expected]] of Object.entries(CASES)) {
    test(name, async function (assert) {
      const message = await renderError(() => render(Template));
      assert.true(expected.test(message), message);
    });
  }

  test('an endless iterator is given up on at the limit', async function (assert) {
    let taken = 0;
    const endless = (function* () {
      for (;;) yield taken++;
    })();
    const message = await renderError(() =>
      render(<template><XSelect @options={{endless}} /></template>),
    );

    assert.strictEqual(
      message,
      'XSelect: @options has more than 100,000 options. Use XFilterSelect.',
    );
    assert.strictEqual(taken, 100_001);
  });

  test('the limit counts across groups', async function (assert) {
    const options = ['A', 'B'].map((label) => ({ label, options: new Array(50_001).fill('x') }));
    const message = await renderError(() =>
      render(<template><XSelect @options={{options}} /></template>),
    );
    assert.true(message.includes('more than 100,000 options'), message);
  });
});
