import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { shown, startKey, startPick, startTyping, submitted } from '../helpers/index.js';
import { App, clickRow, finishSave, reset } from './app.js';
import { flush, step } from './run.js';

const [HOUR, MINUTE] = ['.x-time-select__hour', '.x-time-select__minute'];

/** What each text means. `undefined` is no time. */
const TEXTS = {
  930: '09:30',
  '2 pm': '14:00',
  '7:07:30': '07:07',
  noon: '12:00',
  '': null,
  '25:00': undefined,
  soon: undefined,
};
const text = fc.constantFrom(...Object.keys(TEXTS));

function report(world, time) {
  if (time !== world.app.shown) world.app.expect(time);
}

function takeDraft(world) {
  if (world.draft === undefined || TEXTS[world.draft] === undefined) return;
  report(world, TEXTS[world.draft]);
  world.draft = undefined;
}

async function pickRow(world, time) {
  startTyping(time);
  world.draft = undefined;
  report(world, time);
  await clickRow(time);
}

const ENDINGS = {
  Enter: () => startKey('Enter'),
  blur: () => find('input').blur(),
  submit() {
    find('form').addEventListener('submit', (event) => event.preventDefault(), { once: true });
    find('form').requestSubmit();
  },
};

const anyStep = fc.oneof(
  finishSave,
  reset,
  step('type', [text], (world, typed) => {
    world.draft = typed;
    startTyping(typed);
  }),
  step(
    'type and end',
    [text, fc.constantFrom(...Object.keys(ENDINGS))],
    async (world, typed, how) => {
      world.draft = typed;
      startTyping(typed);
      await flush();
      takeDraft(world);
      ENDINGS[how]();
    },
  ),
  step('pick hour', [fc.constantFrom('00', '09', '23')], (world, hour) => {
    if (world.dropdown) return pickRow(world, `${hour}:30`);
    if (world.app.shown?.startsWith(hour)) return;
    report(world, `${hour}:${world.app.shown?.slice(3) ?? '00'}`);
    startPick(hour, HOUR);
  }),
  step('pick minute', [fc.constantFrom('00', '30')], (world, minute) => {
    if (world.dropdown || world.app.shown?.endsWith(minute)) return;
    report(world, `${world.app.shown?.slice(0, 2) ?? '00'}:${minute}`);
    startPick(minute, MINUTE);
  }),
);

export const timeModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, '08:00', args);
    const world = { app, ...args, lastShown: app.shown, onReset: () => (world.draft = undefined) };
    return world;
  },

  observe(world) {
    const { app } = world;
    // A new time replaces what was typed over the old one.
    if (app.shown !== world.lastShown) world.draft = undefined;
    world.lastShown = app.shown;

    const actual = {
      text: find('input').value,
      selects: world.dropdown ? shown()[0] || '--:--' : `${shown(HOUR)}:${shown(MINUTE)}`,
      form: submitted(),
      isValid: find('form').matches(':valid'),
      held: app.held[0],
    };
    const expected = {
      text: world.draft ?? app.shown ?? '',
      selects: app.shown ?? '--:--',
      form: [app.shown ?? ''],
      isValid: world.draft === undefined || TEXTS[world.draft] !== undefined,
      held: app.held[1],
    };
    return [actual, expected];
  },
};
