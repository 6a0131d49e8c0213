import { findAll, render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';
import { openDropdown } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

const asTyped = (text) => text;

const settings = () =>
  findAll('input[type=text], input[type=search]').map((input) =>
    ['autocorrect', 'autocapitalize', 'spellcheck', 'enterkeyhint']
      .map((name) => input.getAttribute(name))
      .join(' '),
  );

module('a phone’s keyboard', function (hooks) {
  setupRenderingTest(hooks);

  test('changes no text, and goes at Enter where there is one value', async function (assert) {
    await render(
      <template>
        <XFilterSelect @options="a b" />
        <XFilterSelect @options="a b" @dropdown={{true}} />
        <XTimeSelect @editable={{true}} />
        <XTimeSelect @dropdown={{true}} />
        <XDropdownSelect @options="a b" @searchable={{true}} id="picker" />
      </template>,
    );
    await openDropdown('#picker');
    assert.deepEqual(settings(), Array(5).fill('off off false done'));
  });

  test('stays at Enter where more values may follow', async function (assert) {
    await render(
      <template>
        <XFilterSelect @options="a b" @dropdown={{true}} @multiple={{true}} />
        <XChipSelect @options="a b" @dropdown={{true}} />
        <XChipSelect @options="a b" @filterable={{true}} />
        <XChipSelect @options="a b" @onCreate={{asTyped}} />
        <XChipSelect @onCreate={{asTyped}} />
        <XDropdownSelect @options="a b" @searchable={{true}} @multiple={{true}} id="picker" />
      </template>,
    );
    await openDropdown('#picker');
    assert.deepEqual(settings(), Array(6).fill('off off false enter'));
  });

  test('takes the app’s own settings', async function (assert) {
    await render(
      <template>
        <XChipSelect @onCreate={{asTyped}} autocapitalize="words" enterkeyhint="send" />
      </template>,
    );
    assert.deepEqual(settings(), ['off words false send']);
  });
});
