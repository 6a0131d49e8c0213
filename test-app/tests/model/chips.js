import { find, findAll } from '@ember/test-helpers';
import fc from 'fast-check';

import { startKey, startPaste, startPick, startTyping, submitted } from '../helpers/index.js';
import { App, clickRow, finishSave, isBad, isSlow, reset } from './app.js';
import { flush, step } from './run.js';

const OPTIONS = ['apple', 'banana', 'cherry'];
const word = fc.constantFrom(...OPTIONS, 'one', 'two', 'slow1', 'slow2', 'bad1', 'bad2');

const textsOf = (selector) => findAll(`${selector} .x-chip__label`).map((chip) => chip.textContent);
const CHIPS = '.x-chip:not([data-pending], [data-refused])';

/** Works through the queue until a batch has to wait for `@onCreate`. */
function advance(world) {
  const { app, queue } = world;

  while (queue.length > 0) {
    const [batch] = queue;
    batch.awaited ??= batch.words.filter((one) => isSlow(one) && !app.shown.includes(one));
    if (batch.awaited.length > 0) return;

    queue.shift();
    const isRefused = (one) => isBad(one) || batch.failed.includes(one);
    const added = batch.words.filter((one) => !isRefused(one) && !app.shown.includes(one));
    world.refused.push(...batch.words.filter(isRefused));
    if (added.length > 0) app.expect([...app.shown, ...added]);
  }
}

function enqueue(world, words) {
  world.queue.push({ words: [...new Set(words)], failed: [] });
  advance(world);
}

/** The user deletes what is in the input, and so gives up a refused entry that went back there. */
async function emptyInput(world) {
  const held = textsOf('[data-refused]');
  world.refused = world.refused.filter((one) => held.includes(one));
  startTyping('');
  await flush();
}

const anyStep = fc.oneof(
  finishSave,
  finishSave,
  reset,
  step('type and Enter', [word], async (world, typed) => {
    await emptyInput(world);
    // In a dropdown, Enter on an option's row is a pick, and tries nothing again.
    const isPick = world.dropdown && OPTIONS.includes(typed) && !world.app.shown.includes(typed);
    enqueue(world, [...(isPick ? [] : world.refused.splice(0)), typed]);
    startTyping(typed);
    startKey('Enter');
  }),
  step('paste', [fc.array(word, { minLength: 2, maxLength: 4 })], async (world, words) => {
    await emptyInput(world);
    enqueue(world, words);
    startPaste(words.join('\n'));
  }),
  step('pick', [fc.constantFrom(...OPTIONS)], async (world, label) => {
    if (world.app.shown.includes(label)) return;
    await emptyInput(world);
    enqueue(world, [label]);
    if (world.dropdown) await clickRow(label);
    else startPick(label);
  }),
  step('remove', [fc.nat(9)], ({ app }, n) => {
    const position = n % app.shown.length;
    if (app.shown.length === 0) return;
    app.expect(app.shown.toSpliced(position, 1));
    findAll(`${CHIPS} button`)[position].click();
  }),
  step('finish creation', [fc.nat(9), fc.boolean()], (world, n, succeeds) => {
    const [creation] = world.app.creations.splice(n % world.app.creations.length, 1);
    if (!creation) return;

    const [batch] = world.queue;
    batch.awaited = batch.awaited.filter((one) => one !== creation.word);
    if (!succeeds) batch.failed.push(creation.word);
    advance(world);
    if (succeeds) creation.resolve(creation.word);
    else creation.reject(new Error('offline'));
  }),
);

export const chipsModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, ['apple'], { ...args, options: OPTIONS });
    const world = {
      app,
      ...args,
      queue: [],
      refused: [],
      onReset: () => Object.assign(world, { queue: [], refused: [] }),
    };
    return world;
  },

  observe({ app, queue, refused }) {
    const asSet = (words) => [...new Set(words.filter(Boolean))].sort();
    const actual = {
      chips: textsOf(CHIPS),
      form: submitted(),
      pending: textsOf('[data-pending]'),
      refused: asSet([...textsOf('[data-refused]'), find('input').value]),
      isValid: find('form').matches(':valid'),
      held: app.held[0],
    };
    const expected = {
      chips: app.shown,
      form: app.shown,
      pending: queue.flatMap(({ words }) => words),
      refused: asSet(refused),
      isValid: queue.length + refused.length === 0,
      held: app.held[1],
    };
    return [actual, expected];
  },
};
