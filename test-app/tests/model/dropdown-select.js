import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { startKey, submitted } from '../helpers/index.js';
import { App, finishSave, listOf, pollAmong, reset } from './app.js';
import { flush, step } from './run.js';

const OPTIONS = ['apple', 'banana', 'cherry', 'damson'];
const option = fc.constantFrom(...OPTIONS);
const button = () => find('[role=combobox]');

/** Only what has an option shows, and only that stays in a multiple value. */
const listed = ({ app }) => listOf(app).filter((value) => app.state.options.includes(value));

function expectPick(world, value) {
  const { app, multiple } = world;
  const others = listed(world).filter((one) => one !== value);
  if (multiple) app.expect(listOf(app).includes(value) ? others : [...others, value]);
  else if (app.shown !== value) app.expect(value);
}

async function open() {
  button().focus();
  startKey('Escape');
  startKey('ArrowDown');
  await flush();
}

const anyStep = fc.oneof(
  finishSave,
  finishSave,
  reset,
  step('click', [option], async (world, value) => {
    if (!world.app.state.options.includes(value)) return;
    await open();
    expectPick(world, value);
    find(`[data-label=${value}]`).click();
  }),
  step(
    'type ahead',
    [option, fc.constantFrom('Enter', 'Tab', 'Escape')],
    async (world, value, end) => {
      if (!world.app.state.options.includes(value)) return;
      await open();
      startKey(value[0]);
      if (end === 'Enter' || (end === 'Tab' && !world.multiple)) expectPick(world, value);
      startKey(end);
    },
  ),
  step('clear', [], (world) => {
    if (listed(world).length === 0) return;
    world.app.expect(world.multiple ? [] : null);
    find('.x-dropdown-select__clear').click();
  }),
  pollAmong(OPTIONS),
);

export const dropdownSelectModel = {
  anyStep,

  begin(chosen, args) {
    const app = new App(chosen, args.multiple ? ['apple'] : 'apple', { ...args, options: OPTIONS });
    return { app, ...args, onReset() {} };
  },

  observe(world) {
    const [held, expectedHeld] = world.app.held;
    return [
      { shownText: button().textContent, form: submitted().filter(Boolean), held },
      { shownText: listed(world).join(', '), form: listed(world), held: expectedHeld },
    ];
  },
};
