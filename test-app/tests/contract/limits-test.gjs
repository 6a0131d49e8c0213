// What the manual says of the places where the controls differ, or do not do what one might expect.
import { array } from '@ember/helper';
import { find, render, typeIn } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';
import {
  clearSelection,
  listedLabels,
  openDropdown,
  removeChip,
  searchFor,
  selectedLabels,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

const PLANS = ['new', { value: 'old', label: 'old', disabled: true }];
const search = () => PLANS;

const submitted = () => Object.fromEntries(new FormData(find('form')));

function submit() {
  let sent;
  find('form').addEventListener('submit', (event) => {
    event.preventDefault();
    sent = submitted();
  });
  find('form').requestSubmit();
  return sent;
}

module('limits that the manual states', function (hooks) {
  setupRenderingTest(hooks);

  test('a disabled option satisfies @required, and only some controls send it', async function (assert) {
    await render(
      <template>
        <form>
          <XSelect @name="select" @options={{PLANS}} @value="old" @required={{true}} />
          <XDropdownSelect @name="button" @options={{PLANS}} @value="old" @required={{true}} />
          <XDropdownSelect
            @name="picker"
            @searchable={{true}}
            @options={{PLANS}}
            @value="old"
            @required={{true}}
          />
          <XFilterSelect @name="inline" @options={{PLANS}} @value="old" @required={{true}} />
          <XFilterSelect
            @name="filter"
            @dropdown={{true}}
            @options={{PLANS}}
            @value="old"
            @required={{true}}
          />
          <XChipSelect
            @name="inlineChips"
            @options={{PLANS}}
            @value={{array "old"}}
            @required={{true}}
          />
          <XChipSelect
            @name="chips"
            @dropdown={{true}}
            @options={{PLANS}}
            @value={{array "old"}}
            @required={{true}}
          />
          <XDropdownSelect
            @name="server"
            @searchable={{true}}
            @options={{PLANS}}
            @search={{search}}
            @value="old"
            @required={{true}}
          />
        </form>
      </template>,
    );
    assert.deepEqual(Object.keys(submit()), ['filter', 'inlineChips', 'chips', 'server']);
  });

  test("Clear and a chip's button remove a disabled option", async function (assert) {
    await render(
      <template>
        <XDropdownSelect @options={{PLANS}} @defaultValue="old" @allowEmpty={{true}} id="one" />
        <XChipSelect @options={{PLANS}} @defaultValue={{array "old"}} id="many" />
      </template>,
    );
    await clearSelection('#one');
    await removeChip('#many', 'old');
    assert.deepEqual([selectedLabels('#one'), selectedLabels('#many')], [[], []]);
  });

  for (const [text, town] of [
    ['oslo', 'Oslo'],
    ['osl', 'Lima'],
  ]) {
    test(`a submit with "${text}" in a filter sends ${town}`, async function (assert) {
      await render(
        <template>
          <form><XFilterSelect
              @dropdown={{true}}
              @name="town"
              @options="Lima Oslo"
              @defaultValue="Lima"
            /></form>
        </template>,
      );
      await searchFor('form', text);
      assert.deepEqual(submit(), { town });
    });
  }

  test('form.elements has no value where the id is the name', async function (assert) {
    await render(
      <template>
        <form><XDropdownSelect @name="town" @options="Lima" @value="Lima" id="town" /></form>
      </template>,
    );
    assert.deepEqual([find('form').elements.town.value, submitted()], ['', { town: 'Lima' }]);
  });

  test('typeIn adds to the label that shows', async function (assert) {
    await render(
      <template><XFilterSelect @dropdown={{true}} @options="Lima Oslo" @value="Lima" /></template>,
    );
    await typeIn('input', 'os');
    assert.dom('input').hasValue('Limaos');
  });

  test('steps count from the hour, and not from @min', async function (assert) {
    await render(
      <template>
        <XTimeSelect
          @dropdown={{true}}
          @min="09:10"
          @max="09:40"
          @minuteStep={{15}}
          @locale="en-GB"
        />
      </template>,
    );
    await openDropdown('input');
    assert.deepEqual(listedLabels('input'), ['09:15', '09:30']);
  });
});
