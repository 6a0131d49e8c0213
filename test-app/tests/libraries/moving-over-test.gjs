// One screen as it is written for ember-power-select, and with one of each of our dropdowns.
import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import { XChipSelect, XDropdownSelect, XFilterSelect } from 'ember-native-select';
import {
  clearSelection,
  removeChip,
  searchFor,
  selectOption,
} from 'ember-native-select/test-support';
import PowerSelect from 'ember-power-select/components/power-select';
import {
  clearSelected,
  removeMultipleOption,
  selectChoose,
  selectSearch,
} from 'ember-power-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { createState, PEOPLE, warningsDuring } from '../helpers/index.js';

const STATES = [
  { value: 'open', label: 'Open' },
  { value: 'done', label: 'Done' },
];
const TAGS = [
  { groupName: 'Kind', options: ['bug', { groupName: 'Docs', options: ['guide', 'api'] }] },
];

const store = (task, field) => (value) => (task[field] = value);
const whole = (item) => item;
const invite = (task, text) => () => (task.invited = text);

const Invite = <template>
  <button
    type="button"
    id="invite"
    {{on "click" (invite @extra.task @select.searchText)}}
  >Invite</button>
</template>;

const Before = <template>
  <div id="state">
    <PowerSelect
      @options={{STATES}}
      @selected={{@task.state}}
      @onChange={{store @task "state"}}
      @renderInPlace={{true}}
      @triggerClass="narrow"
      as |state|
    >● {{state.label}}</PowerSelect>
  </div>
  <div id="owner">
    <PowerSelect
      @options={{PEOPLE}}
      @selected={{@task.owner}}
      @onChange={{store @task "owner"}}
      @renderInPlace={{true}}
      @searchEnabled={{true}}
      @searchField="name"
      @allowClear={{true}}
      @afterOptionsComponent={{Invite}}
      @extra={{hash task=@task}}
      as |person|
    >{{person.name}} ({{person.id}})</PowerSelect>
  </div>
  <div id="tags">
    <PowerSelect
      @multiple={{true}}
      @options={{TAGS}}
      @selected={{@task.tags}}
      @onChange={{store @task "tags"}}
      @renderInPlace={{true}}
      @closeOnSelect={{false}}
      as |tag|
    >{{tag}}</PowerSelect>
  </div>
</template>;

const After = <template>
  <div id="state">
    <XDropdownSelect
      @options={{STATES}}
      @optionValue={{whole}}
      @value={{@task.state}}
      @onChange={{store @task "state"}}
      @classes={{hash root="narrow"}}
    >
      <:option as |state|>● {{state.label}}</:option>
    </XDropdownSelect>
  </div>
  <div id="owner">
    <XFilterSelect
      @dropdown={{true}}
      @options={{PEOPLE}}
      @optionLabel="name"
      @value={{@task.owner}}
      @onChange={{store @task "owner"}}
      @allowEmpty={{true}}
    >
      <:option as |person|>{{person.name}} ({{person.id}})</:option>
      <:footer as |popup|><button
          type="button"
          id="invite"
          {{on "click" (invite @task popup.query)}}
        >Invite</button></:footer>
    </XFilterSelect>
  </div>
  <div id="tags">
    <XChipSelect
      @dropdown={{true}}
      @options={{TAGS}}
      @value={{@task.tags}}
      @onChange={{store @task "tags"}}
      @closeOnSelect={{false}}
    />
  </div>
</template>;

const VERSIONS = {
  before: {
    Screen: Before,
    choose: selectChoose,
    chooseAt: (target, index) => selectChoose(target, '.ember-power-select-option', index),
    search: selectSearch,
    remove: removeMultipleOption,
    clear: clearSelected,
    cleared: undefined,
  },
  after: {
    Screen: After,
    choose: selectOption,
    chooseAt: (target, index) => selectOption(target, { index }),
    search: searchFor,
    remove: removeChip,
    clear: clearSelection,
    cleared: null,
  },
};

module('a screen that moves over from ember-power-select', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, { Screen, choose, chooseAt, search, remove, clear, cleared }] of Object.entries(
    VERSIONS,
  )) {
    test(name, async function (assert) {
      const task = createState({ state: STATES[0], owner: null, tags: [] });
      assert.deepEqual(
        await warningsDuring(() => render(<template><Screen @task={{task}} /></template>)),
        [],
      );
      assert.dom(find('#state [role=combobox]')).includesText('● Open');

      await choose('#state', 'Done');
      assert.strictEqual(task.state, STATES[1]);
      await chooseAt('#state', 0);
      assert.strictEqual(task.state, STATES[0]);

      await search('#owner', 'b');
      await click('#invite');
      await choose('#owner', 'Bob');
      assert.deepEqual([task.invited, task.owner], ['b', PEOPLE[1]]);
      await clear('#owner');
      assert.strictEqual(task.owner, cleared);

      await choose('#tags', 'guide');
      await choose('#tags', 'bug');
      await remove('#tags', 'guide');
      assert.deepEqual(task.tags, ['bug']);
    });
  }
});
