import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { labels, shown, startKey, startPick, startTyping, submitted } from '../helpers/index.js';
import { App, clickRow, finishSave, isBad, isSlow, reset } from './app.js';
import { flush, step } from './run.js';

const OPTIONS = ['apple', 'pineapple', 'banana', 'cherry'];
const word = fc.constantFrom(...OPTIONS, 'app', 'one', 'slow1', 'bad1');
const listOf = ({ shown: value }) => [value].flat().filter(Boolean);

function add({ app, multiple }, value) {
  if (!listOf(app).includes(value)) app.expect(multiple ? [...app.shown, value] : value);
}

function drop({ app }, value) {
  app.expect(app.shown.filter((one) => one !== value));
}

async function typeText(text) {
  startTyping(text);
  await flush();
}

/** While the user types, a dropdown shows its choice as the placeholder. */
const summedUp = () => find('input').placeholder.split(', ').filter(Boolean);

const anyStep = fc.oneof(
  finishSave,
  finishSave,
  reset,
  step('type', [word], (_, typed) => startTyping(typed)),
  step('type and Enter', [word], async (world, typed) => {
    // One creation at a time: the chips' model covers a queue of them.
    if (world.app.creations.length > 0) return;
    await typeText(typed);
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

      await typeText(query);
      const matches = OPTIONS.filter((one) => one.includes(query));
      const label = matches[n % matches.length];
      if (!multiple && app.shown === label) return;

      app.creations = [];
      if (multiple && app.shown.includes(label)) drop(world, label);
      else add(world, label);

      if (world.dropdown) await clickRow(label);
      else if (multiple) find('select').options[labels().indexOf(label)].click();
      else startPick(label);
    },
  ),
  step('leave', [word], async (world, typed) => {
    if (!world.dropdown || world.app.creations.length > 0) return;
    await typeText(typed);
    if (OPTIONS.includes(typed)) add(world, typed);
    find('input').blur();
  }),
  step('clear', [], ({ app, multiple }) => {
    if (listOf(app).length === 0) return;
    app.creations = [];
    app.expect(multiple ? [] : null);
    find('.x-filter-select__clear').click();
  }),
  step('finish creation', [fc.boolean()], (world, succeeds) => {
    const creation = world.app.creations.shift();
    if (!succeeds) return creation?.reject(new Error('offline'));
    if (creation) add(world, creation.word);
    creation?.resolve(creation.word);
  }),
);

export const filterModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, args.multiple ? ['apple'] : 'apple', { ...args, options: OPTIONS });
    return { app, ...args, onReset() {} };
  },

  observe({ app, dropdown }) {
    const values = listOf(app).sort();
    return [
      {
        screen: (dropdown ? summedUp() : shown()).sort(),
        form: submitted().sort(),
        held: app.held[0],
      },
      { screen: values, form: values, held: app.held[1] },
    ];
  },
};
