import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { labels, shown, startKey, startPick, startTyping, submitted } from '../helpers/index.js';
import { App, clickRow, finishSave, isBad, isSlow, listOf, reset } from './app.js';
import { flush, step } from './run.js';

const OPTIONS = ['apple', 'pineapple', 'banana', 'cherry'];
const word = fc.constantFrom(...OPTIONS, 'app', 'one', 'slow1', 'bad1');

function add({ app, multiple }, value) {
  if (!listOf(app).includes(value)) app.expect(multiple ? [...app.shown, value] : value);
}

function drop({ app }, value) {
  app.expect(app.shown.filter((one) => one !== value));
}

/** `world.typed` is what stands in a dropdown's input in place of its labels. */
async function typeText(world, text) {
  world.typed = text;
  startTyping(text);
  await flush();
}

/** Open, a multiple dropdown keeps its input free for a query, and its labels are the placeholder. */
function textOnScreen({ multiple }) {
  const { value, placeholder } = find('input');
  return multiple ? value || placeholder : value;
}

function expectedText({ app, typed, multiple }) {
  const labels = listOf(app).join(', ');
  return multiple ? typed || labels : (typed ?? labels);
}

const anyStep = fc.oneof(
  finishSave,
  finishSave,
  reset,
  step('type', [word], typeText),
  step('type and Enter', [word], async (world, typed) => {
    // One creation at a time: the chips' model covers a queue of them.
    if (world.app.creations.length > 0) return;
    await typeText(world, typed);
    const hasRow = [...OPTIONS, ...listOf(world.app)].includes(typed);
    if (hasRow ? !world.multiple : !isSlow(typed) && !isBad(typed)) world.typed = undefined;

    if (world.dropdown && world.multiple && world.app.shown.includes(typed)) drop(world, typed);
    else if (!isSlow(typed) && !isBad(typed)) add(world, typed);
    startKey('Enter');
  }),
  step(
    'search and pick',
    [fc.constantFrom('', 'a', 'app', 'rr'), fc.nat(9)],
    async (world, query, n) => {
      const { app, multiple } = world;
      if (multiple && app.creations.length > 0) return;

      await typeText(world, query);
      const matches = OPTIONS.filter((one) => one.includes(query));
      const label = matches[n % matches.length];
      if (!multiple && app.shown === label) return;

      app.creations = [];
      if (!multiple) world.typed = undefined;
      if (multiple && app.shown.includes(label)) drop(world, label);
      else add(world, label);

      if (world.dropdown) await clickRow(label);
      else if (multiple) find('select').options[labels().indexOf(label)].click();
      else startPick(label);
    },
  ),
  step('leave', [word], async (world, typed) => {
    if (!world.dropdown || world.app.creations.length > 0) return;
    await typeText(world, typed);
    if ([...OPTIONS, ...listOf(world.app)].includes(typed)) world.typed = undefined;
    if (OPTIONS.includes(typed)) add(world, typed);
    find('input').blur();
  }),
  step('clear', [], (world) => {
    const { app, multiple } = world;
    if (listOf(app).length === 0) return;
    world.typed = undefined;
    app.creations = [];
    app.expect(multiple ? [] : null);
    find('.x-filter-select__clear').click();
  }),
  step('finish creation', [fc.boolean()], (world, succeeds) => {
    const creation = world.app.creations.shift();
    if (!succeeds) return creation?.reject(new Error('offline'));
    if (creation) add(world, creation.word);
    if (creation?.word === world.typed) world.typed = undefined;
    creation?.resolve(creation.word);
  }),
);

export const filterModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, args.multiple ? ['apple'] : 'apple', { ...args, options: OPTIONS });
    const world = { app, ...args, onReset: () => (world.typed = undefined) };
    return world;
  },

  observe(world) {
    const { app, dropdown } = world;
    const values = listOf(app).sort();
    return [
      {
        screen: dropdown ? textOnScreen(world) : shown().sort(),
        form: submitted().sort(),
        held: app.held[0],
      },
      { screen: dropdown ? expectedText(world) : values, form: values, held: app.held[1] },
    ];
  },
};
