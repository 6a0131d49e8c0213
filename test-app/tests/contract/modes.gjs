// Every control in every mode. A new mode is one more line in MODES.
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';

import { clickOn, press, write } from '../helpers/user.js';

const OPTIONS = ['apple', 'banana', 'cherry'];
const asTyped = (text) => text;
const search = async (query) => OPTIONS.filter((one) => one.includes(query));

const Block = <template>
  <@control ...attributes as |xs|>
    {{#each OPTIONS as |value|}}<xs.Option @value={{value}} />{{/each}}
  </@control>
</template>;

const Trigger = <template>
  <@control ...attributes><:trigger as |values|>{{values.length}} fruits</:trigger></@control>
</template>;

/** `start` is a value, and `next` is what it is after `change`. Each submits as it is written. */
const ONE = { nothing: null, start: 'apple', next: 'banana' };
const MANY = { nothing: [], start: ['apple'], next: ['apple', 'banana'] };
const TIME = { nothing: null, start: '09:00', next: '10:00' };

/** Each changes the value with real input, starting with the focus on the main part. */
const arrow = () => press('ArrowDown');
const arrowAndEnter = () => press('ArrowDown', 'Enter');
const typeAndEnter = (text) => () => write(text).then(() => press('Enter'));
const retype = (text) => () => press('End', ...Array(5).fill('Backspace')).then(() => write(text));
const retypeAndEnter = (text) => () => retype(text)().then(() => press('Enter'));
const openAndMove = () => press('ArrowDown', 'ArrowDown', 'Enter');
const toggleAndClose = () => openAndMove().then(() => press('Escape'));
const replace = (text) => () => press('Control+a').then(() => write(text));
const openAndClick = async (root) => {
  await clickOn(root.querySelector('[role=combobox]'));
  const row = root.querySelector('[data-label=banana]');
  if (row) await clickOn(row);
};
const extend = () => press('Shift+ArrowDown');
const clickRow = (root) => clickOn(root.querySelector('option[value=banana]'));
const openAndPick = CSS.supports('appearance', 'base-select')
  ? () => press(' ', 'ArrowDown', 'Enter')
  : arrow;

const select = (args, rest) => ({
  Control: XSelect,
  main: 'select',
  args: { options: OPTIONS, ...args },
  ...ONE,
  change: arrow,
  ...rest,
});
const button = (args, rest) =>
  select(args, { Control: XDropdownSelect, main: '[role=combobox]', change: openAndMove, ...rest });
const filter = (args, rest) => ({
  Control: XFilterSelect,
  main: 'input',
  args: { options: OPTIONS, ...args },
  ...ONE,
  change: typeAndEnter('ban'),
  ...rest,
});
const chips = (args, rest) => ({
  Control: XChipSelect,
  main: '.x-chip-select__adder :is(select, input)',
  args,
  ...MANY,
  change: typeAndEnter('banana'),
  ...rest,
});
const time = (args, rest) => ({
  Control: XTimeSelect,
  main: ':is(input, select)',
  args: { locale: 'en-GB', ...args },
  ...TIME,
  change: arrow,
  ...rest,
});

/** `type` leaves text in `text` (default: the main part) that would make the value `next`. */
const tags = { type: () => write('banana') };

/** The same arguments as another mode. Only the way in which the user changes the value differs. */
const byPointer = (change) => ({ change, skips: ['value', 'label'] });

/** The same elements and listeners as another mode. Only the value or the source of the options differs. */
const SAME_ELEMENTS = { skips: ['label', 'place'] };

export const MODES = {
  'XSelect, block': select({ options: undefined }, { Wrapper: Block }),
  'XSelect, blockless': select({ placeholder: 'Choose' }, SAME_ELEMENTS),
  'XSelect, lazy': select({ lazy: true, placeholder: 'Choose' }),
  'XSelect, list box': select(
    { size: 4, placeholder: 'Choose' },
    { ...SAME_ELEMENTS, change: clickRow },
  ),
  'XSelect, multiple': select({ multiple: true }, { ...MANY, ...SAME_ELEMENTS, change: extend }),
  'XSelect, rich': select({ rich: true }, { change: openAndPick }),
  'XDropdownSelect, block': button({ options: undefined }, { Wrapper: Block }),
  'XDropdownSelect, blockless': button({ placeholder: 'Choose' }, SAME_ELEMENTS),
  'XDropdownSelect, by pointer': button({}, byPointer(openAndClick)),
  'XDropdownSelect, multiple': button(
    { multiple: true },
    { ...MANY, ...SAME_ELEMENTS, change: toggleAndClose },
  ),
  'XDropdownSelect, searchable': button({ searchable: true }, { change: typeAndEnter('ban') }),
  'XDropdownSelect, searchable block': button(
    { searchable: true, options: undefined },
    { ...SAME_ELEMENTS, Wrapper: Block, change: typeAndEnter('ban') },
  ),
  'XDropdownSelect, searchable by pointer': button({ searchable: true }, byPointer(openAndClick)),
  'XDropdownSelect, multiple with a server and a trigger': button(
    { searchable: true, multiple: true, options: undefined, search, loadItems: asTyped },
    {
      ...MANY,
      Wrapper: Trigger,
      change: () => typeAndEnter('banana')().then(() => press('Escape')),
    },
  ),
  XFilterSelect: filter({}),
  'XFilterSelect, by pointer': filter({}, byPointer(clickRow)),
  'XFilterSelect, multiple': filter({ multiple: true }, { ...MANY, ...SAME_ELEMENTS }),
  'XFilterSelect, dropdown': filter(
    { dropdown: true },
    { change: openAndMove, type: replace('banana') },
  ),
  'XFilterSelect, dropdown by pointer': filter({ dropdown: true }, byPointer(openAndClick)),
  'XFilterSelect, multiple dropdown': filter(
    { dropdown: true, multiple: true },
    { ...MANY, ...SAME_ELEMENTS, change: toggleAndClose, type: replace('banana') },
  ),
  XChipSelect: chips({ options: OPTIONS }, { change: arrowAndEnter }),
  'XChipSelect, filterable': chips({ options: OPTIONS, filterable: true }, SAME_ELEMENTS),
  'XChipSelect, keeping what is chosen': chips(
    { options: OPTIONS, keepChosen: true },
    SAME_ELEMENTS,
  ),
  'XChipSelect, dropdown keeping what is chosen': chips(
    { options: OPTIONS, keepChosen: true, dropdown: true },
    { ...SAME_ELEMENTS, change: () => typeAndEnter('banana')().then(() => press('Escape')) },
  ),
  'XChipSelect, text': chips({ onCreate: asTyped }, tags),
  'XChipSelect, select and text': chips(
    { options: OPTIONS, onCreate: asTyped },
    { ...tags, text: '.x-chip-select__input', change: arrowAndEnter },
  ),
  'XChipSelect, filter and text': chips(
    { options: OPTIONS, onCreate: asTyped, filterable: true },
    tags,
  ),
  'XChipSelect, dropdown': chips({ options: OPTIONS, dropdown: true }, tags),
  'XChipSelect, text dropdown': chips(
    { onCreate: asTyped, dropdown: true },
    { ...tags, ...SAME_ELEMENTS },
  ),
  XTimeSelect: time({}),
  'XTimeSelect, dropdown': time(
    { dropdown: true, minuteStep: 60 },
    { change: openAndMove, type: retype('10') },
  ),
  'XTimeSelect, editable': time(
    { editable: true },
    { change: retypeAndEnter('10'), type: retype('10') },
  ),
};
