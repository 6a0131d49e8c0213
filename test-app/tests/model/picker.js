// XDropdownSelect with `@searchable` and `@onCreate`, under which every value shows.
import { find, findAll } from '@ember/test-helpers';
import fc from 'fast-check';

import { startKey, startTyping, submitted } from '../helpers/index.js';
import { App, finishSave, isBad, isSlow, listOf, pollAmong, reset } from './app.js';
import { flush, step } from './run.js';

const OPTIONS = ['apple', 'banana', 'cherry', 'damson'];
const option = fc.constantFrom(...OPTIONS);
const newWord = fc.constantFrom('fig', 'slow-kiwi', 'slow-lime', 'bad-nut');
const button = () => find('button[role=combobox]');
const shownRows = () => findAll('[role=option]').filter((row) => row.checkVisibility());
const isOffered = ({ app }, value) => [...app.state.options, ...listOf(app)].includes(value);

function expectAdded({ app, multiple }, value) {
  if (!listOf(app).includes(value)) app.expect(multiple ? [...listOf(app), value] : value);
}

function expectPick(world, value) {
  const { app, multiple } = world;
  if (!multiple) dropWords(world);
  if (multiple && listOf(app).includes(value)) {
    app.expect(listOf(app).filter((one) => one !== value));
  } else expectAdded(world, value);
}

function dropWords(world) {
  world.words = [];
  world.app.creations = [];
}

/** New words take their turns: each waits until the slow one before it has its answer. */
function advance(world) {
  while (world.words.length > 0 && !isSlow(world.words[0])) {
    const word = world.words.shift();
    if (!isBad(word)) expectAdded(world, word);
  }
}

/** Leaves by the button, which drops no word that waits, and opens again with an empty box. */
async function search(text) {
  if (button().ariaExpanded === 'true') button().click();
  await flush();
  button().click();
  await flush();
  if (shownRows().length < 2 || find('[data-create]')) throw new Error('It opened with a query.');
  startTyping(text);
  await flush();
}

const anyStep = fc.oneof(
  finishSave,
  finishSave,
  reset,
  step('click', [option, fc.nat(3)], async (world, value, length) => {
    if (!isOffered(world, value)) return;
    await search(value.slice(1, 1 + length));
    expectPick(world, value);
    find(`[data-label=${value}]`).click();
  }),
  step('type', [option, fc.constantFrom('Enter', 'Tab', 'Escape')], async (world, value, end) => {
    if (!isOffered(world, value)) return;
    await search(value);
    if (end === 'Enter') expectPick(world, value);
    if (end === 'Escape') dropWords(world);
    startKey(end);
  }),
  step('create', [newWord], async (world, word) => {
    if (listOf(world.app).includes(word) || world.words.includes(word)) return;
    await search(word);
    if (!world.multiple) dropWords(world);
    world.words.push(word);
    advance(world);
    startKey('Enter');
  }),
  step('finish creating', [fc.boolean()], (world, succeeds) => {
    const creation = world.app.creations.shift();
    if (!creation) return;

    const word = world.words.shift();
    if (succeeds) expectAdded(world, word);
    advance(world);
    if (succeeds) creation.resolve(creation.word);
    else creation.reject(new Error('offline'));
  }),
  step('search in vain', [], async () => {
    await search('bad-nut');
    const rows = shownRows();
    if (rows.length !== 1) throw new Error(`${rows.length} rows show, not the one that creates.`);
  }),
  step('clear', [], (world) => {
    if (listOf(world.app).length === 0) return;
    dropWords(world);
    world.app.expect(world.multiple ? [] : null);
    find('.x-dropdown-select__clear').click();
  }),
  pollAmong(OPTIONS),
);

export const pickerModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, args.multiple ? ['apple'] : 'apple', { ...args, options: OPTIONS });
    const world = { app, ...args, words: [], onReset: () => dropWords(world) };
    return world;
  },

  observe({ app }) {
    const [held, expectedHeld] = app.held;
    const isValid = find('form').checkValidity();
    return [
      { shownText: button().textContent, form: submitted().filter(Boolean), held, isValid },
      { shownText: listOf(app).join(', '), form: listOf(app), held: expectedHeld, isValid: true },
    ];
  },
};
