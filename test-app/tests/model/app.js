// The app behind a control, and what the control should show of it. It imports nothing of the addon.
import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { createState, deferred } from '../helpers/index.js';
import { flush, step } from './run.js';

/** What `@onCreate` does with a word depends on how it starts. */
export const isSlow = (word) => word.startsWith('slow');
export const isBad = (word) => word.startsWith('bad');

export class App {
  /** The saves that the control should have begun, oldest first. */
  expectedSaves = [];
  saves = [];
  creations = [];

  constructor({ isSlowToSave }, initial, args) {
    this.stored = this.initial = initial;
    this.isSlowToSave = isSlowToSave;
    this.state = createState({
      ...args,
      value: initial,
      defaultValue: initial,
      onError() {},
      onChange: (value) => {
        if (!isSlowToSave) return void (this.state.value = value);
        this.saves.push({ value, ...deferred() });
        return this.saves.at(-1).promise;
      },
      onCreate: (word) => {
        if (!isSlow(word)) return isBad(word) ? null : word;
        this.creations.push({ word, ...deferred() });
        return this.creations.at(-1).promise;
      },
    });
  }

  /** What should show, and be submitted. */
  get shown() {
    return this.expectedSaves.length > 0 ? this.expectedSaves.at(-1) : this.stored;
  }

  /** The control should report this. */
  expect(value) {
    if (this.isSlowToSave) this.expectedSaves.push(value);
    else this.stored = value;
  }

  finishSave(succeeds) {
    const save = this.saves.shift();
    if (!save) return;

    const expected = this.expectedSaves.shift();
    if (!succeeds) return save.reject(new Error('offline'));
    this.stored = expected;
    this.state.value = save.value;
    save.resolve();
  }

  /** `[actual, expected]` of the value that the app holds. */
  get held() {
    return [
      [this.state.value, this.saves.length],
      [this.stored, this.expectedSaves.length],
    ];
  }
}

/** What should show, as a list, whether the control has one value or many. */
export const listOf = ({ shown }) => [shown].flat().filter(Boolean);

export const settings = fc.record({ isSlowToSave: fc.boolean() });

export const finishSave = step('finish save', [fc.boolean()], ({ app }, succeeds) =>
  app.finishSave(succeeds),
);

export const reset = step('reset', [], (world) => {
  world.app.expect(world.app.initial);
  world.app.creations = [];
  world.onReset();
  find('form').reset();
});

/** The app replaces the options by some of these, in any order. */
export const pollAmong = (all) =>
  step('poll', [fc.shuffledSubarray(all, { minLength: 2 })], ({ app }, options) => {
    app.state.options = options;
  });

/** Opens a dropdown if need be, and clicks a row. */
export async function clickRow(label) {
  find('input').focus();
  find('input').click();
  await flush();
  find(`[data-label="${label}"]`).click();
}
