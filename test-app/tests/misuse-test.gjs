import { array, hash } from '@ember/helper';
import { click, focus, render } from '@ember/test-helpers';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import {
  createState,
  key,
  PEOPLE,
  type,
  uncaughtDuring,
  update,
  warningsDuring,
} from './helpers/index.js';

const nothing = () => {};
const everyone = () => PEOPLE;
const BOOKS = [{ title: 'Emma', author: { name: 'Austen' } }];
const SPARSE = [
  { name: 'Ada', team: null },
  { name: 'Bob', isAway: true },
];

/** Each gives exactly one warning. */
const MISUSES = {
  '@selected, though it is still empty': [
    <template><XChipSelect @selected={{null}} /></template>,
    /^XChipSelect: there is no @selected. Write @value/,
  ],
  '@allowClear': [
    <template><XSelect @allowClear={{true}} /></template>,
    /^XSelect: .*Write @allowEmpty/,
  ],
  '@triggerClass': [
    <template><XDropdownSelect @triggerClass="a" /></template>,
    /@classes=\{\{hash root/,
  ],
  "another component's argument": [
    <template><XDropdownSelect @limit={{5}} /></template>,
    /@limit on XFilterSelect or XChipSelect/,
  ],
  '@searchEnabled': [
    <template><XDropdownSelect @searchEnabled={{true}} /></template>,
    /Write @searchable/,
  ],
  '@search on a button that is not searchable': [
    <template><XDropdownSelect @search={{nothing}} /></template>,
    /@search does nothing without a search. Add @searchable/,
  ],
  '@debounce in a picker with no server': [
    <template><XDropdownSelect @searchable={{true}} @debounce={{5}} /></template>,
    /@debounce does nothing without @search/,
  ],
  '@searchBy for a block': [
    <template>
      <XDropdownSelect @searchable={{true}} @searchBy="code" as |xs|><xs.Option
          @value="a"
        /></XDropdownSelect>
    </template>,
    /@searchBy does nothing for the options of a block/,
  ],
  'loaded items that are not told to stand for their ids': [
    <template><XDropdownSelect @value={{2}} @loadItems={{everyone}} /></template>,
    /@loadItems gave .*Add @optionValue="id"/,
  ],
  '@createPosition alone': [
    <template><XDropdownSelect @searchable={{true}} @createPosition="last" /></template>,
    /@createPosition does nothing without @onCreate/,
  ],
  '@selectOnTab inline': [
    <template><XFilterSelect @selectOnTab={{false}} /></template>,
    /@selectOnTab does nothing inline/,
  ],
  '<:selected> beside <:trigger>': [
    <template>
      <XDropdownSelect><:trigger>a</:trigger><:selected>b</:selected></XDropdownSelect>
    </template>,
    /<:selected> does nothing with <:trigger>/,
  ],
  '<:trigger> on the filter': [
    <template>
      <XFilterSelect @dropdown={{true}}><:trigger>a</:trigger></XFilterSelect>
    </template>,
    /<:trigger> does nothing here. Use XDropdownSelect/,
  ],
  'a misspelt argument': [
    <template><XTimeSelect @minuteSteps={{5}} /></template>,
    /Did you mean @minuteStep\?/,
  ],
  "a field's unknown argument": [
    <template><XSelectField @lable="a" /></template>,
    /^XSelectField: .*Did you mean @label\?/,
  ],
  '@size in a dropdown': [
    <template><XFilterSelect @dropdown={{true}} @size={{4}} /></template>,
    /@size does nothing.*--x-dropdown-height/,
  ],
  '@closeOnSelect inline': [
    <template><XChipSelect @closeOnSelect={{false}} /></template>,
    /@closeOnSelect does nothing inline. Add @dropdown/,
  ],
  '@debounce without @search': [
    <template><XFilterSelect @debounce={{9}} /></template>,
    /@debounce does nothing without @search/,
  ],
  'a footer inline': [
    <template>
      <XTimeSelect><:footer>a</:footer></XTimeSelect>
    </template>,
    /<:footer> does nothing inline/,
  ],
  '<:selected> among chips': [
    <template>
      <XChipSelect @dropdown={{true}}><:selected>a</:selected></XChipSelect>
    </template>,
    /Write <:chip/,
  ],
  'a header in XSelect': [
    <template>
      <XSelect><:header>a</:header></XSelect>
    </template>,
    /Use XDropdownSelect/,
  ],
  'a default block in the filter': [
    <template>
      <XFilterSelect @options={{PEOPLE}} as |one|>{{one.name}}</XFilterSelect>
    </template>,
    /a default block does nothing.*<:option as/,
  ],
  'a default block that reads an item': [
    <template>
      <XDropdownSelect @options={{PEOPLE}} as |one|>{{one.name}} {{one.id}}</XDropdownSelect>
    </template>,
    /^XDropdownSelect: a default block .*<:option as/,
  ],
  'a default block that prints an item': [
    <template>
      <XSelect @options="a b" as |one|>{{one}}</XSelect>
    </template>,
    /^XSelect: a default block .*<:option as/,
  ],
  'a misspelt @optionValue': [
    <template><XFilterSelect @options={{PEOPLE}} @optionValue="idd" /></template>,
    /^XFilterSelect: @optionValue="idd" finds nothing.*Did you mean "id"/,
  ],
  'a misspelt @by': [
    <template><XChipSelect @options={{PEOPLE}} @by="key" /></template>,
    /^XChipSelect: @by="key" finds nothing.*\{ id, name \}/,
  ],
  'a misspelt end of a path': [
    <template>
      <XFilterSelect
        @dropdown={{true}}
        @options={{BOOKS}}
        @searchBy={{array "title" "author.nmae"}}
      />
    </template>,
    /@searchBy="author.nmae" finds nothing/,
  ],
  'a misspelt message': [
    <template><XFilterSelect @messages={{hash emtpy="a" list="b"}} /></template>,
    /@messages has no key "emtpy". Did you mean "empty"/,
  ],
  "another component's class alone": [
    <template><XDropdownSelect @classes={{hash box="a"}} /></template>,
    /@classes has no key "box". The keys are: .*button/,
  ],
  'a plain name': [
    <template><XFilterSelect @dropdown={{true}} name="x" /></template>,
    /a plain name .*Write @name/,
  ],
  'a plain required': [
    <template><XDropdownSelect required /></template>,
    /a plain required .*Write @required/,
  ],
  'a plain disabled': [
    <template><XTimeSelect disabled /></template>,
    /a plain disabled .*Write @disabled/,
  ],
};

const RIGHT_USES = {
  'plain attributes on XSelect': <template><XSelect name="x" required disabled /></template>,
  'the arguments for those': <template>
    <XChipSelect @name="x" @required={{true}} @disabled={{true}} @options="a" />
    <XChipSelect @name="y" @required={{true}} @onCreate={{nothing}} />
    <XFilterSelect @name="z" @required={{true}} @disabled={{true}} />
  </template>,
  'a wrapper that passes on what it was not given': <template>
    <XFilterSelect
      @onToggle={{undefined}}
      @locale={{undefined}}
      @defaultOpen={{false}}
      @debounce={{null}}
      @messages={{false}}
    />
  </template>,
  'a picker whose search is off for now': <template>
    <XDropdownSelect
      @searchable={{false}}
      @searchPlaceholder="Name"
      @searchBy="id"
      @messages={{hash search="a"}}
      @classes={{hash search="a"}}
    />
  </template>,
  'a path that only some items have, or that is empty': <template>
    <XSelect @options={{SPARSE}} @optionDisabled="isAway" @groupBy="team.name" />
  </template>,
  'a path over no items': <template><XSelect @options={{(array)}} @optionValue="id" /></template>,
  'one hash for several components': <template>
    <XTimeSelect @messages={{hash list="a" empty="b"}} @classes={{hash hour="a" chip="b"}} />
  </template>,
  'a block that has no option now': <template>
    <XSelect @options="a" as |xs|>{{#if false}}<xs.Option />{{/if}}{{#if xs}}{{/if}}</XSelect>
  </template>,
};

module('misuse is named in development', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, [Template, expected]] of Object.entries(MISUSES)) {
    test(name, async function (assert) {
      const warnings = await warningsDuring(() => render(Template));
      assert.deepEqual(
        warnings.map((warning) => expected.test(warning)),
        [true],
        warnings.join('\n'),
      );
    });
  }

  for (const [name, Template] of Object.entries(RIGHT_USES)) {
    test(`not: ${name}`, async function (assert) {
      assert.deepEqual(await warningsDuring(() => render(Template)), []);
    });
  }

  test('a block that does nothing does no harm either', async function (assert) {
    await warningsDuring(() =>
      render(
        <template>
          <XTimeSelect @dropdown={{true}} @min="09:00" @max="09:00" @locale="en-GB"><:option
            >a</:option></XTimeSelect>
        </template>,
      ),
    );
    await click('input');
    assert.dom('[role=option]').hasText('09:00');
  });

  test('what comes later is named too, and each thing once', async function (assert) {
    const state = createState({ options: [] });
    await render(
      <template>
        <XDropdownSelect @options={{state.options}} @optionValue="idd" disabled={{state.isOff}} />
      </template>,
    );
    const warnings = await warningsDuring(async () => {
      for (const isOff of [true, false, true]) await update(state, { isOff, options: [...PEOPLE] });
    });
    assert.deepEqual(warnings.map((warning) => /idd|plain disabled/.exec(warning)[0]).sort(), [
      'idd',
      'plain disabled',
    ]);
  });

  const OPENINGS = {
    click: () => click('[role=combobox]'),
    key: () => focus('[role=combobox]').then(() => key('ArrowDown')),
    typing: () => type('a'),
  };
  for (const [Control, how] of [XFilterSelect, XChipSelect].flatMap((one) =>
    Object.keys(OPENINGS).map((how) => [one, how]),
  )) {
    test(`${Control.name}, opened by ${how}: a misspelt @optionLabel gives our assertion, and no other error`, async function (assert) {
      let errors;
      await warningsDuring(async () => {
        await render(
          <template>
            <Control @dropdown={{true}} @options={{PEOPLE}} @optionLabel="nmae" />
          </template>,
        );
        errors = await uncaughtDuring(OPENINGS[how]);
      });
      assert.deepEqual(
        [
          ...new Set(
            errors.map(({ message }) => /no usable label at @optionLabel="nmae"/.test(message)),
          ),
        ],
        [true],
        errors.map(({ stack }) => stack).join('\n'),
      );
    });
  }
});
