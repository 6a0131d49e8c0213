import { precompileTemplate } from '@ember/template-compilation';
import { render } from '@ember/test-helpers';
import { selectedLabels, selectOption } from 'ember-native-select/test-support';
import Interactor from 'ember-native-select/test-support/interactor';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

module('ember-native-select', function (hooks) {
  setupRenderingTest(hooks);

  test('resolves by name, and settled() waits for its promises', async function (assert) {
    this.options = new Promise((resolve) => setTimeout(resolve, 200, [1, 2]));
    this.note = (value) => assert.step(`picked ${value}`);
    await render(
      precompileTemplate('<XSelect @options={{this.options}} @onChange={{this.note}} />'),
    );

    await selectOption('select', '2');
    assert.deepEqual(selectedLabels('select'), ['2']);
    assert.verifySteps(['picked 2']);
  });

  test('XDropdownSelect picks from its block, and shows the pick', async function (assert) {
    await render(
      precompileTemplate(`
        <XDropdownSelect @placeholder="Choose" as |xs|>
          <xs.Group @label="All"><xs.Option @value={{1}}><b>One</b></xs.Option></xs.Group>
        </XDropdownSelect>`),
    );

    await selectOption('button', 'One');
    assert.dom('button b').hasText('One');
  });

  test('the picker loads an id, searches, and shows its own trigger', async function (assert) {
    const people = [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Bob' },
    ];
    this.search = async (query) => people.filter(({ name }) => name.includes(query));
    this.load = async (ids) => people.filter(({ id }) => ids.includes(id));
    await render(
      precompileTemplate(`
        <XDropdownSelect @searchable={{true}} @search={{this.search}} @loadItems={{this.load}}
          @optionValue="id" @defaultValue={{1}} @allowEmpty={{true}}>
          <:trigger as |id person|><b>{{id}} {{person.name}}</b></:trigger>
        </XDropdownSelect>`),
    );
    assert.dom('button b').hasText('1 Ada');

    await selectOption('button', 'Bob');
    assert.dom('button b').hasText('2 Bob');
  });

  test('@blocks turns a block off, and a curried @value controls', async function (assert) {
    await render(
      precompileTemplate(`
        {{#let (component "x-dropdown-select" value="a") as |Dropdown|}}
          <Dropdown @options="a b" @blocks={{hash selected=false}}>
            <:selected>Hidden</:selected>
            <:option as |letter|>{{letter}}!</:option>
          </Dropdown>
        {{/let}}`),
    );

    await selectOption('button', 'b');
    assert.dom('button').hasText('a!');
  });

  test('the compat component reports its default, and then a pick', async function (assert) {
    this.note = (value) => assert.step(`picked ${value}`);
    await render(
      precompileTemplate(`
        {{#old-select on-change=this.note as |xs|}}
          {{#xs.option value=1}}One{{/xs.option}}
          {{#xs.option value=2}}Two{{/xs.option}}
        {{/old-select}}`),
    );

    await new Interactor('.x-select').select('Two');
    assert.verifySteps(['picked 1', 'picked 2']);
  });
});
