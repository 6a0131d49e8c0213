// Ten situations that public apps have with ember-power-select, each rebuilt by the steps of
// docs/from-power-select.md. A title says where more than renaming was needed.
import { array, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, findAll, focus, render } from '@ember/test-helpers';
import { dropTask, restartableTask, timeout } from 'ember-concurrency';
import perform from 'ember-concurrency/helpers/perform';
import { XChipSelect, XDropdownSelect } from 'ember-native-select';
import {
  clearSelection,
  createOption,
  listedLabels,
  openDropdown,
  removeChip,
  searchFor,
  selectedLabels,
  toggleOption,
} from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { violations } from '../helpers/axe.js';
import { createState, key, PEOPLE, warningsDuring } from '../helpers/index.js';

const resultsText = (count) => `${count} total`;

/** A design system's select: it passes on every argument, and has a default footer and headings of its own. */
const SystemSelect = <template>
  <XDropdownSelect
    @options={{@options}}
    @value={{@selected}}
    @showUnlisted={{true}}
    @onChange={{@onChange}}
    @searchable={{@searchEnabled}}
    @optionLabel={{@searchField}}
    @search={{@search}}
    @placeholder={{@placeholder}}
    @messages={{hash empty=@noMatchesMessage loading=@loadingMessage prompt=@searchMessage}}
    @classes={{hash dropdown=@dropdownClass}}
    @defaultOpen={{@initiallyOpened}}
    @blocks={{hash selected=(if @selectedItemComponent true false)}}
    @registerAPI={{@registerAPI}}
    @optionsComponent={{@optionsComponent}}
    @scrollTo={{@scrollTo}}
    id={{@triggerId}}
    aria-label={{@ariaLabel}}
    ...attributes
  >
    <:option as |option|>{{yield option}}</:option>
    <:selected as |value|><@selectedItemComponent @option={{value}} /></:selected>
    <:group as |label|><h4>{{label}}</h4></:group>
    <:footer as |popup|>{{if
        @afterOptionsContent
        @afterOptionsContent
        (resultsText popup.count)
      }}</:footer>
  </XDropdownSelect>
</template>;

/** A form library's field for many values, which had one branch that creates and one that does not. */
const ManyField = <template>
  <label for={{@identifier}}>{{@label}}</label>
  <XChipSelect
    @dropdown={{true}}
    @keepChosen={{true}}
    @options={{@options}}
    @value={{@selected}}
    @onChange={{@onChange}}
    @onCreate={{@onCreate}}
    @optionLabel={{@searchField}}
    @placeholder={{@chooseLabel}}
    id={{@identifier}}
  >
    <:option as |option|>{{yield option}}</:option>
    <:chip as |option|>{{yield option}}</:chip>
  </XChipSelect>
</template>;

module('moving over: real uses', function (hooks) {
  setupRenderingTest(hooks);

  function use(name, callback) {
    test(name, async function (assert) {
      assert.deepEqual(await warningsDuring(() => callback(assert)), []);
      assert.deepEqual(await violations(), []);
    });
  }

  use("a design system's wrapper, whose callers stay as they are", async (assert) => {
    const sizes = [
      {
        groupName: 'Small',
        options: [
          { size: 'XS', price: 1 },
          { size: 'S', price: 2 },
        ],
      },
    ];
    const Brief = <template>
      {{@option.size}}!
    </template>;
    const [one, other] = [createState(), createState()];
    await render(
      <template>
        <SystemSelect
          @options={{array "a" "b"}}
          @selected={{one.value}}
          @onChange={{one.save}}
          @ariaLabel="Letter"
          @triggerId="letter"
          as |letter|
        >{{letter}}.</SystemSelect>
        <SystemSelect
          @options={{sizes}}
          @selected={{other.value}}
          @onChange={{other.save}}
          @searchEnabled={{true}}
          @searchField="size"
          @selectedItemComponent={{Brief}}
          @ariaLabel="Size"
          @triggerId="size"
          as |plan|
        >{{plan.size}} for {{plan.price}}</SystemSelect>
      </template>,
    );
    await toggleOption('#letter', 'b');
    await searchFor('#size', 'x');
    assert.dom('.x-dropdown').hasText('SmallXS for 11 total');
    await key('Enter');
    assert.deepEqual(
      findAll('[role=combobox]').map(({ textContent }) => textContent),
      ['b.', 'XS!'],
    );
  });

  use("a form library's wrapper for tags, whose caller stores a new one itself", async (assert) => {
    const tags = [{ text: 'auto' }, { text: 'home' }];
    const state = createState({ value: [tags[0]] });
    const create = (text) => (state.value = [...state.value, { text }]);
    await render(
      <template>
        <ManyField
          @label="Tags"
          @identifier="tags"
          @options={{tags}}
          @selected={{state.value}}
          @onChange={{state.save}}
          @onCreate={{create}}
          @searchField="text"
          as |tag|
        >{{tag.text}}</ManyField>
      </template>,
    );
    await createOption('#tags', 'boat');
    await toggleOption('#tags', 'home');
    await removeChip('#tags', 'auto');
    assert.deepEqual(state.value, [{ text: 'boat' }, tags[1]]);
  });

  use(
    'a filter with a button of its own, whose value from the address may be unknown',
    async (assert) => {
      const kinds = [
        { name: 'All posts', value: null },
        { name: 'Drafts', value: 'draft' },
      ];
      const state = createState({ value: { value: '!unknown' } });
      const Name = <template>{{if @kind.name @kind.name "Unknown kind"}}</template>;
      await render(
        <template>
          <XDropdownSelect
            @options={{kinds}}
            @value={{state.value}}
            @showUnlisted={{true}}
            @onChange={{state.save}}
            class="menu"
            aria-label="Kind"
            id="kind"
          >
            <:option as |kind|><Name @kind={{kind}} /></:option>
            <:trigger as |kind|><b><Name @kind={{kind}} /></b></:trigger>
          </XDropdownSelect>
        </template>,
      );
      assert.dom('#kind b').hasText('Unknown kind');
      await toggleOption('#kind', 'All posts');
      assert.deepEqual([state.calls, find('#kind b').textContent], [[kinds[0]], 'All posts']);
    },
  );

  use(
    'a tag filter that loads on opening and on scrolling: its loading moves into @search and @searchMore',
    async (assert) => {
      const all = Array.from({ length: 6 }, (_, i) => ({ id: i, name: `Tag ${i}` }));
      const pageOf = async (query, _, items = []) =>
        all.filter(({ name }) => name.includes(query)).slice(items.length, items.length + 2);
      const state = createState({ value: all[5] });
      await render(
        <template>
          <XDropdownSelect
            @searchable={{true}}
            @search={{pageOf}}
            @searchMore={{pageOf}}
            @minLength={{0}}
            @value={{state.value}}
            @showUnlisted={{true}}
            @onChange={{state.save}}
            aria-label="Tag"
            id="tag"
          />
        </template>,
      );
      await openDropdown('#tag');
      assert.deepEqual(
        listedLabels('#tag'),
        all.map(({ name }) => name),
      );
      await toggleOption('#tag', 'Tag 3');
      assert.deepEqual(state.calls, [all[3]]);
    },
  );

  use('a switcher that goes to another page', async (assert) => {
    const state = createState({ value: 'east' });
    await render(
      <template>
        <XDropdownSelect
          @options={{array "east" "west"}}
          @value={{state.value}}
          @showUnlisted={{true}}
          @onChange={{state.save}}
          @selectOnTab={{false}}
          @searchable={{false}}
          aria-label="Region"
          id="region"
        >
          <:option as |region|><span>Region: </span>{{region}}</:option>
        </XDropdownSelect>
      </template>,
    );
    await openDropdown('#region');
    for (const name of ['ArrowDown', 'Tab']) await key(name);
    assert.deepEqual(state.calls, []);
    await toggleOption('#region', 'west');
    assert.dom('#region').hasText('Region: west');
  });

  use(
    'two dependent selects, whose rows are components, and whose options leave out what is archived',
    async (assert) => {
      const Row = <template>
        <i title="Active"></i>{{@option.name}}
      </template>;
      const state = createState({
        customer: PEOPLE[0],
        value: { id: 9, name: 'Old site' },
        projects: [{ id: 8, name: 'Shop' }],
      });
      const choose = (customer) => Object.assign(state, { customer, value: null, projects: [] });
      await render(
        <template>
          <XDropdownSelect
            @options={{PEOPLE}}
            @searchable={{true}}
            @optionLabel="name"
            @value={{state.customer}}
            @showUnlisted={{true}}
            @onChange={{choose}}
            @allowEmpty={{true}}
            aria-label="Customer"
            id="customer"
          >
            <:option as |customer|><Row @option={{customer}} /></:option>
          </XDropdownSelect>
          <XDropdownSelect
            @options={{state.projects}}
            @placeholder="Project"
            @searchable={{true}}
            @optionLabel="name"
            @value={{state.value}}
            @showUnlisted={{true}}
            @onChange={{state.save}}
            @disabled={{unless state.customer true}}
            aria-label="Project"
            id="project"
          >
            <:option as |project|><Row @option={{project}} /></:option>
          </XDropdownSelect>
        </template>,
      );
      assert.dom('#project').hasText('Old site');
      await clearSelection('#customer');
      assert.dom('#project').hasText('Project').isDisabled();
    },
  );

  use(
    'a search by a dropping task, whose key handler used the select object: that handler is rewritten',
    async (assert) => {
      const journals = [
        { id: 1, journalName: 'Cell' },
        { id: 2, journalName: 'Nature' },
      ];
      const state = createState({ value: null });
      class Form {
        search = dropTask(async (term) => {
          await timeout(50);
          return structuredClone(journals.filter(({ journalName }) => journalName.includes(term)));
        });
        // The answer holds only suggestions, so the record is fetched.
        choose = (one) =>
          void Promise.resolve().then(() => (state.value = one && journals[one.id - 1]));
        clearByKey = (event) => {
          if (event.key === 'Delete' && event.target.ariaExpanded === 'false') this.choose(null);
        };
      }
      const form = new Form();
      await render(
        <template>
          {{! template-lint-disable no-invalid-interactive }}
          <div {{on "keydown" form.clearByKey capture=true}}>
            <XDropdownSelect
              @searchable={{true}}
              @search={{perform form.search}}
              @optionLabel="journalName"
              @by="id"
              @value={{state.value}}
              @showUnlisted={{true}}
              @onChange={{form.choose}}
              @placeholder="Journal"
              aria-label="Journal"
              id="journal"
            >
              <:option as |journal|>{{journal.journalName}}</:option>
            </XDropdownSelect>
          </div>
        </template>,
      );
      await toggleOption('#journal', 'Nature');
      assert.dom('#journal').hasText('Nature');
      await focus('#journal');
      await key('Delete');
      assert.dom('#journal').hasText('Journal');
    },
  );

  use(
    'a search on a server, in Dutch, whose rows show another field than the one searched',
    async (assert) => {
      const services = [{ id: 1, name: 'Sint-Jan Gent', abbName: 'Kerk St.-Jan' }];
      const state = createState({ value: null });
      class Form {
        search = restartableTask(async (term) => {
          await timeout(50);
          return services.filter(({ name }) => name.includes(term));
        });
      }
      const form = new Form();
      await render(
        <template>
          <XDropdownSelect
            @searchable={{true}}
            @search={{perform form.search}}
            @searchBy="name"
            @optionLabel="abbName"
            @value={{state.value}}
            @showUnlisted={{true}}
            @onChange={{state.save}}
            @messages={{hash loading="Laden" empty="Niets" prompt="Typ"}}
            aria-label="Dienst"
            id="service"
          >
            <:option as |service|>{{service.abbName}}</:option>
          </XDropdownSelect>
        </template>,
      );
      await searchFor('#service', 'Brugge');
      assert.dom('.x-dropdown').hasText('Niets');
      await searchFor('#service', 'Gent');
      await key('Enter');
      assert.deepEqual([state.value, selectedLabels('#service')], [services[0], ['Kerk St.-Jan']]);
    },
  );

  use('many badges that are only pictures', async (assert) => {
    const badges = [
      { id: 1, name: 'dj' },
      { id: 2, name: 'vj' },
    ];
    const Badge = <template>
      <img alt="" width="16" height="16" data-badge={{@badge.name}} />
    </template>;
    const state = createState({ value: [] });
    await render(
      <template>
        <XDropdownSelect
          @multiple={{true}}
          @options={{badges}}
          @value={{state.value}}
          @showUnlisted={{true}}
          @onChange={{state.save}}
          @allowEmpty={{true}}
          @placeholder="Filter"
          aria-label="Badges"
          id="badges"
        >
          <:option as |badge|><Badge @badge={{badge}} /></:option>
          <:selected as |chosen|>{{#each chosen as |badge|}}<Badge
                @badge={{badge}}
              />{{/each}}</:selected>
        </XDropdownSelect>
      </template>,
    );
    await toggleOption('#badges', 'vj');
    assert.dom('#badges [data-badge=vj]').exists();
    await clearSelection('#badges');
    assert.deepEqual(state.calls, [[badges[1]], []]);
  });

  use(
    'a term that is found or typed, with one handler for both, and a rule for new ones: the rule moves into @onCreate',
    async (assert) => {
      const state = createState({ value: undefined });
      const search = async (text) =>
        [{ term: { value: 'ex:known' } }].filter(({ term }) => term.value.includes(text));
      const store = (target) =>
        void (state.value = typeof target === 'string' ? { term: { value: target } } : target);
      const create = (text) => (text.includes(':') ? store(text) : null);
      await render(
        <template>
          <XDropdownSelect
            @searchable={{true}}
            @options={{search ""}}
            @search={{search}}
            @optionLabel="term.value"
            @by="term.value"
            @value={{state.value}}
            @showUnlisted={{true}}
            @onChange={{store}}
            @onCreate={{create}}
            @allowEmpty={{true}}
            aria-label="Target"
            id="target"
          >
            <:option as |option|><strong>{{option.term.value}}</strong></:option>
          </XDropdownSelect>
        </template>,
      );
      await createOption('#target', 'plain');
      assert.dom('.x-dropdown').includesText('Could not add plain');
      await createOption('#target', 'ex:new');
      assert.dom('#target strong').hasText('ex:new');
      await toggleOption('#target', 'ex:known');
      assert.deepEqual(state.value, { term: { value: 'ex:known' } });
    },
  );
});
