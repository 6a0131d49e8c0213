// What a restless user does, and what the page does meanwhile. A step returns false if it cannot be taken now.
import { arrowOf } from '../dropdown/page.gjs';
import { passTime } from '../helpers/clock.js';
import { clickOn, copy, hover, moveTo, press, rest, wheel, write } from '../helpers/user.js';
import { PEOPLE, personOf, TIMES } from './page.gjs';
import {
  chips,
  discardButton,
  find,
  findAll,
  form,
  hasFocus,
  idOf,
  input,
  isOpen,
  searchBox,
  view,
  visibleHeadings,
  visibleRows,
  withInserted,
} from './screen.js';
import { NOTHING } from './witness.js';

const WORDS = [
  'Ada Moss',
  'kai',
  'Kaia Lind',
  'a',
  'ch',
  'z4',
  'Crate 1',
  'crate',
  'fig',
  'i',
  'Birch',
  'z11',
];
const TIME_WORDS = ['930', '14:00', '7', '25', 'soon'];

const wordFor = ({ app, random }) => random.of(app.mode.isTime ? TIME_WORDS : WORDS);
const canType = ({ app }) => hasFocus() && !app.isLocked;

/** Somewhere near the middle, since some drivers take two clicks at one point for a double one. */
function pointIn(element, random) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width * (0.25 + random.next() / 2), y + height / 2];
}

function leaves({ witness, app }) {
  if (hasFocus() && !app.isLocked) witness.endsText({ mayCreate: false });
}

/** `weight` is how often it is tried. `endsText` says that typed text may give way to it. */
const step = (weight, run, endsText = false) => ({ weight, run, endsText });

/** Keys that move in the list. Tab may then pick the row that they reached. */
const move = (weight, input) =>
  step(weight, async (world) => {
    if (!canType(world)) return false;

    const wasOpen = isOpen();
    await input(world);
    if (wasOpen || input.movesAtOnce) world.witness.keysRow = view().active;
  });

/** A click that is no pick leaves the popup open, and the witness allows it no change. */
async function clickInVain({ witness, random }, element) {
  await clickOn(pointIn(element, random));
  if (!isOpen()) witness.faults.push(`A click on "${element.textContent}" closed the popup`);
  return element.textContent;
}

async function clickRow(world, meanwhile) {
  const { app, witness, random } = world;
  const row = random.of(visibleRows());
  if (!row) return false;

  const id = idOf(row);
  // While the options load, or an answer lacks it, a saved value has a row of its own, which nothing disables.
  const isUnlisted = app.isLoading || (app.mode.hasServer && row.ariaDisabled !== 'true');
  const isSaved = isUnlisted && app.ids.includes(id);
  if (personOf(id)?.disabled && !isSaved) return clickInVain(world, row);

  const isToggledOff = app.mode.isMany && app.ids.includes(id);
  const isImmediate = app.isIdle && !id.startsWith('new ');
  witness.means(id);
  witness.caretIn = undefined;
  if (id.startsWith('new ')) {
    for (const text of [witness.typed, witness.query || undefined, ...chips('[data-refused]')]) {
      witness.endsText({ mayCreate: true }, text);
    }
  }
  await clickOn(pointIn(row, random), meanwhile);
  if (isImmediate && app.ids.includes(id) === isToggledOff) {
    witness.faults.push(`A click on ${id} left the value at [${app.ids}]`);
  }
  return id;
}

const STEPS = {
  type: step(8, async (world) => {
    if (!canType(world)) return false;

    const word = wordFor(world);
    world.witness.inserts(word);
    await write(word);
    return word;
  }),

  paste: step(2, (world) => {
    if (!canType(world) || !world.clipboard) return false;
    world.witness.inserts(world.clipboard);
    return press('Control+v');
  }),

  Space: step(3, (world) => {
    // Selected text may or may not be waiting for an answer, which the screen does not tell.
    if (!canType(world) || (world.witness.typed && !withInserted(''))) return false;
    world.witness.inserts(' ');
    return press(' ');
  }),

  'select all and delete': step(3, (world) => {
    if (!canType(world) || !input().value) return false;
    world.witness.typed = '';
    return press('Control+a', 'Backspace');
  }),

  'End and Backspace': step(2, (world) => {
    const { witness, app } = world;
    if (!canType(world) || !input().value) return false;

    const isSummary = app.mode.isMany && witness.typed === undefined;
    witness.typed = isSummary ? '' : input().value.slice(0, -1);
    return press('End', 'Backspace');
  }),

  Home: step(1, (world) => {
    if (!canType(world)) return false;
    if (!world.app.mode.isMany) world.witness.caretIn = input().value;
    return press('Home');
  }),

  Down: move(5, (world) => {
    if (!isOpen()) world.witness.caretIn = undefined;
    return press('ArrowDown');
  }),
  'Page Down': move(1, () => press('PageDown')),

  Escape: step(
    2,
    (world) => {
      if (!canType(world)) return false;
      if (isOpen()) world.witness.caretIn = undefined;
      world.app.forgetHungCreations();
      return press('Escape');
    },
    true,
  ),

  'click Discard': step(
    2,
    ({ app, witness, random }) => {
      if (!discardButton()) return false;
      witness.caretIn = undefined;
      app.forgetHungCreations();
      return clickOn(pointIn(discardButton(), random));
    },
    true,
  ),

  Enter: step(
    7,
    (world) => {
      const { witness, app } = world;
      if (!canType(world)) return false;

      witness.endsText({ mayCreate: app.mode.creates });
      witness.takesActiveRow();
      if (isOpen()) witness.caretIn = undefined;
      // Entries that were refused are tried again.
      for (const text of chips('[data-refused]')) {
        witness.endsText({ mayCreate: app.mode.creates }, text);
      }
      return press('Enter');
    },
    true,
  ),

  Tab: step(
    3,
    (world) => canType(world) && (leaves(world), world.witness.takesKeysRow(), press('Tab')),
    true,
  ),

  'click outside': step(
    2,
    (world) => (leaves(world), clickOn(pointIn(find('#outside'), world.random))),
    true,
  ),

  'copy elsewhere': step(
    1,
    (world) => {
      leaves(world);
      world.clipboard = wordFor(world);
      return copy(world.clipboard, form());
    },
    true,
  ),

  'come back by script': step(6, () => !hasFocus() && input().focus()),

  'click the text': step(4, ({ witness, app, random }) => {
    witness.caretIn = isOpen() && !app.mode.isMany ? input().value : undefined;
    const { x, y, width, height } = input().getBoundingClientRect();
    return clickOn([
      x + Math.min(width / (app.mode.isButton ? 5 : 2), 5 + 50 * random.next()),
      y + height / 2,
    ]);
  }),

  'click the arrow': step(3, ({ witness, random }) => {
    const [x, y] = arrowOf(find('.x-chip-select__box') ?? input());
    witness.caretIn = undefined;
    return clickOn([x + 8 * random.next(), y - 6 + 12 * random.next()]);
  }),

  'point at a row': step(
    2,
    ({ random }) => visibleRows().length > 0 && hover(random.of(visibleRows())),
  ),

  'sweep across the list': step(2, async ({ witness }) => {
    if (visibleRows().length === 0) return false;

    const { x, y, height } = find('.x-dropdown').getBoundingClientRect();
    // From outside, so that what is active is not the pointer's row.
    await moveTo(x - 10, y);
    const before = view().active;
    for (const part of [0.3, 0.5, 0.7]) await moveTo(x + 50, y + height * part);
    await moveTo(x + 50, y + height + 30);
    if (view().active !== before) {
      witness.faults.push(`A sweep left ${view().active} active, not ${before}`);
    }
  }),

  wheel: step(
    2,
    ({ random }) =>
      visibleRows().length > 0 && wheel(find('.x-dropdown__list'), random.of([-200, 120, 700])),
  ),

  'press what takes no focus': step(2, async ({ witness, random }) => {
    if (isOpen()) witness.caretIn = undefined;
    await clickOn(pointIn(find('#canvas'), random));
    if (isOpen()) witness.faults.push('An outside press left the popup open');
  }),

  'click a row': step(4, (world) => clickRow(world), true),

  'click a heading': step(2, (world) => {
    const heading = world.random.of(visibleHeadings());
    return !!heading && clickInVain(world, heading);
  }),

  'press a row while the list changes': step(
    2,
    (world) => {
      const { app, random } = world;
      if (app.state.options) {
        return !app.mode.isTime && clickRow(world, () => app.poll(1 + random.below(3)));
      }
      return app.debts.length > 0 && clickRow(world, () => app.answer(app.debts.length - 1));
    },
    true,
  ),

  'click ×': step(
    2,
    (world) => {
      const buttons = findAll('[class*=select__clear]:enabled, .x-chip__remove:enabled');
      const button = world.random.of(buttons);
      if (!button) return false;

      leaves(world);
      world.witness.caretIn = undefined;
      world.witness.means(
        world.app.mode.isChips ? world.app.ids[buttons.indexOf(button)] : NOTHING,
      );
      return clickOn(pointIn(button, world.random));
    },
    true,
  ),

  'a poll': step(3, async ({ app, witness, random }) => {
    if (!app.state.options) return false;

    const before = view();
    const wasBusy = app.debts.length > 0;
    app.poll(1 + random.below(3));
    await rest();
    if (!wasBusy) witness.checkFollowed(before);
  }),
  'the options reload': step(
    1,
    ({ app }) => !!app.state.options && !app.mode.isTime && !app.mode.isBlock && app.reload(),
  ),

  'an answer': step(
    6,
    ({ app, random }) => app.debts.length > 0 && app.answer(random.below(app.debts.length)),
  ),
  'a failure': step(1, ({ app }) => app.debts.length > 0 && app.answer(app.debts.length - 1, true)),

  'an answer that never comes': step(2, ({ app, random }) =>
    app.hang(random.below(app.debts.length)),
  ),

  'every answer': step(5, async ({ app }) => {
    if (app.debts.length === 0) return false;
    while (app.debts.length > 0) {
      app.answer(0);
      await rest();
    }
  }),

  'the app sets the value': step(2, ({ app, witness, random }) => {
    const before = app.label;
    const members = [random.of(app.mode.isTime ? TIMES : PEOPLE.slice(0, 8))];
    app.state.value = app.valueOf(members.slice(random.below(5) ? 0 : 1));
    // A new time replaces what was typed over the old one.
    if (app.mode.isTime && app.label !== before) witness.typed = undefined;
  }),

  'click Start again': step(1, async (world) => {
    leaves(world);
    await clickOn(pointIn(find('[type=reset]'), world.random));
    await rest();
    world.witness.checkReset();
  }),
  'the app resets the form': step(1, async ({ witness }) => {
    form().reset();
    await rest();
    witness.checkReset();
  }),

  'wait a second': step(3, () => passTime(1100)),

  lock: step(
    1,
    ({ app, random }) =>
      !app.isLocked && void (app.state[random.of(['readonly', 'disabled'])] = true),
    true,
  ),
  unlock: step(8, async ({ app, witness }) => {
    if (!app.isLocked) return false;
    Object.assign(app.state, { readonly: false, disabled: false });
    await rest();
    // Chromium misreports the selection of an input that was clicked while read-only.
    if (witness.typed && hasFocus()) await press('End');
  }),
};

const movesAtOnce = (input) => Object.assign(input, { movesAtOnce: true });

/** A button has no text to edit, and its Space and Tab may pick. */
const BUTTON_STEPS = {
  type: move(
    6,
    movesAtOnce((world) => write(wordFor(world).split(' ')[0])),
  ),
  Home: move(
    1,
    movesAtOnce(() => press('Home')),
  ),
  'End and Backspace': move(
    1,
    movesAtOnce(() => press('End', 'Backspace')),
  ),
  Space: move(3, ({ witness }) => (witness.takesActiveRow(), press(' '))),
  Tab: step(3, (world) => canType(world) && (world.witness.takesKeysRow(), press('Tab'))),
  paste: step(0),
  'select all and delete': step(0),
};

/** Notes what the search box should hold, once this has replaced its selection. */
function inserts({ witness }, text) {
  const before = witness.query;
  witness.query = isOpen() ? withInserted(text, searchBox()) : text;
  if (witness.query.trim() !== before.trim()) witness.keysRow = undefined;
}

/** A picker is a button whose letters go to a search box. No text there is a value until Enter. */
const PICKER_STEPS = {
  type: step(8, async (world) => {
    if (!canType(world)) return false;

    const word = wordFor(world);
    inserts(world, word);
    world.witness.keysRow = undefined;
    await write(word);
    return word;
  }),
  paste: step(2, (world) => {
    if (!canType(world) || !isOpen() || !world.clipboard) return false;
    inserts(world, world.clipboard);
    return press('Control+v');
  }),
  Space: step(3, (world) => {
    if (!canType(world)) return false;
    if (isOpen()) inserts(world, ' ');
    return press(' ');
  }),
  'select all and delete': step(3, async (world) => {
    if (!canType(world) || !isOpen()) return false;
    await press('Control+a');
    inserts(world, '');
    await press('Backspace');
  }),
  Home: step(1, (world) => canType(world) && press('Home')),
  'End and Backspace': step(0),
  Enter: step(7, (world) => {
    const { witness } = world;
    if (!canType(world)) return false;

    if (witness.query.trim()) witness.endsText({ mayCreate: false }, witness.query);
    if (isOpen()) witness.takesActiveRow();
    return press('Enter');
  }),
  'click the search box': step(2, (world) => isOpen() && clickInVain(world, searchBox())),
};

export const stepsFor = ({ isButton, isPicker }) => ({
  ...STEPS,
  ...(isButton && BUTTON_STEPS),
  ...(isPicker && PICKER_STEPS),
});
