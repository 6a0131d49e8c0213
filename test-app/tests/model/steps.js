import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { deferred, startPick } from '../helpers/index.js';
import { domValue, VALUES } from './reference.js';
import { step } from './run.js';

const value = fc.constantFrom(...VALUES);
export const values = fc.uniqueArray(value, { maxLength: 4 });
const position = fc.nat(50);
const positions = fc.array(position, { minLength: 1, maxLength: 3 });
const answer = fc.constantFrom('accept', 'accept', 'refuse', 'defer', 'defer', 'load');
const copy = (one) => (one?.id ? { ...one } : one);

export function setValue(world, list) {
  const { model, state } = world;
  model.appGives(list);
  for (const pick of world.loadingPicks.splice(0)) model.endFlight(pick, true);
  world.loading = undefined;
  state.value = model.shape(list.map(copy));
}

/** Gives `@value` a promise, which a later step resolves with `list`. */
function loadValue(world, list) {
  world.model.isLoading = true;
  world.loading = { ...deferred(), list };
  world.state.value = world.loading.promise;
}

/** Glimmer reuses the elements of equal options in order, and a pick is remembered by element. */
export function setOptions({ model, state, isBlock }, options) {
  const unused = [...model.rows];
  const isSame = (a, b) => (isBlock ? a === b : domValue(a) === domValue(b));

  model.rows = options.map((option) => {
    const index = unused.findIndex((row) => isSame(row.value, option));
    return { value: option, pickedAt: index < 0 ? 0 : unused.splice(index, 1)[0].pickedAt };
  });
  state.options = options;
}

/** A pick that the app has dealt with stays for as long as a promise that came after it is loading. */
function land(world, pick) {
  const isWaiting = pick.isShown && world.loading && world.loading !== pick.loadingBefore;
  if (isWaiting) world.loadingPicks.push(pick);
  else world.model.endFlight(pick, true);
}

/** Makes the app's handler store, refuse, put off or fetch the next report. */
function answerWith(world, how, list) {
  const { model, state } = world;
  const earlier = model.inFlight.findLast(({ isShown }) => isShown);
  const pick = model.beginFlight(list);
  pick.loadingBefore = earlier ? earlier.loadingBefore : world.loading;
  if (!earlier) model.lastGiven = model.isLoading ? undefined : model.stored;
  if (!earlier) world.loadingAtPick = world.loading;

  world.answer = (reported) => {
    if (how === 'defer') {
      world.saves.push({ ...deferred(), pick });
      return world.saves.at(-1).promise;
    }
    if (how === 'load') loadValue(world, list);
    if (how === 'accept') {
      setValue(world, list);
      state.value = reported;
    }
    land(world, pick);
  };
}

const reach = () => find('select').dispatchEvent(new Event('pointerdown'));

function enabledRowsAt(model, numbers) {
  const enabled = model.rows.filter((row) => model.isEnabled(row));
  const chosen = numbers.slice(0, model.multiple ? 3 : 1).map((n) => enabled[n % enabled.length]);
  return model.rows.filter((row) => chosen.includes(row));
}

const pick = step('pick', [positions, answer], (world, numbers, how) => {
  const { model } = world;
  const rows = enabledRowsAt(model, numbers);
  if (!rows.length) return;

  reach();
  answerWith(world, how, model.userPicks(rows));
  startPick(rows.map((row) => model.positionOf(row)));
});

const finishLoading = step('finish loading', [], (world) => {
  const { model, loading } = world;
  if (!loading) return;

  // What was loading before the pick is no news.
  if (!model.lastGiven && loading === world.loadingAtPick) model.lastGiven = loading.list;
  model.appGives(loading.list);
  for (const waiting of world.loadingPicks.splice(0)) model.endFlight(waiting, true);
  world.loading = undefined;
  loading.resolve(model.shape(loading.list));
});

const outcome = fc.constantFrom('succeed', 'succeed', 'fail', 'cancel');
const finishSave = step('finish save', [position, outcome], (world, n, how) => {
  const { model, saves } = world;
  const [save] = saves.splice(n % saves.length, 1);
  if (!save) return;

  if (how === 'succeed') {
    setValue(world, save.pick.list);
    save.resolve();
  } else {
    model.errorCount += Number(how === 'fail');
    save.reject(how === 'fail' ? new Error('offline') : new DOMException('', 'AbortError'));
  }
  model.endFlight(save.pick, how === 'succeed');
});

/** The second argument is what the app assigns as soon as `reset()` returns, if anything. */
const reset = step(
  'reset',
  [fc.boolean(), answer, fc.option(values)],
  (world, isCancelled, how, assigned) => {
    const { model } = world;
    if (isCancelled) {
      find('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
    } else {
      model.hidePicks();
      for (const waiting of world.loadingPicks.splice(0)) model.endFlight(waiting, false);
      if (model.hasDefault && !model.uncontrolled) {
        answerWith(world, how, model.report(model.defaults));
      }
      model.own = undefined;
    }
    find('form').reset();
    if (assigned) setValue(world, assigned);
  },
);

export const anyStep = fc.oneof(
  { arbitrary: pick, weight: 5 },
  { arbitrary: finishSave, weight: 3 },
  finishLoading,
  reset,
  step('set value', [values], setValue),
  step('promise value', [values], loadValue),
  step('move with no event', [position], ({ model }, n) => {
    const [row] = enabledRowsAt(model, [n]);
    if (!row) return;

    const isShown = model.shownRows.length === 1 && model.shownRows[0] === row;
    reach();
    find('select').selectedIndex = model.positionOf(row);
    if (model.uncontrolled && !isShown) model.own = model.keep([row]);
  }),
  step('toggle groups', [], ({ model, state, isBlock }) => {
    state.isGrouped = !state.isGrouped;
    if (isBlock) for (const row of model.rows) row.pickedAt = 0;
  }),
  step('add', [position, value], (world, n, one) => {
    const { options } = world.state;
    setOptions(world, options.toSpliced(n % (options.length + 1), 0, one));
  }),
  step('remove', [position], (world, n) => {
    const { options } = world.state;
    setOptions(world, options.toSpliced(n % options.length, 1));
  }),
  step('move', [position, position], (world, from, to) => {
    const options = [...world.state.options];
    options.splice(to % options.length, 0, ...options.splice(from % options.length, 1));
    setOptions(world, options);
  }),
  step('replace', [fc.array(value, { maxLength: 6 })], setOptions),
  step('disable', [values], ({ model, state }, list) => {
    state.disabledValues = model.disabled = list.filter((one) => one !== null);
  }),
  step('toggle multiple', [], (world) => {
    // What a pick in flight means in the other mode is not defined.
    const { model, state } = world;
    if (model.inFlight.length > 0 || world.saves.length > 0) return;

    state.multiple = model.multiple = !model.multiple;
    state.defaultValue = model.shape(model.defaults);
    setValue(world, model.stored);
  }),
  step('destroy and render again', [], async (world) => {
    const { model, state, flush } = world;
    state.isGone = true;
    await flush();
    state.isGone = false;
    Object.assign(model, { own: undefined, inFlight: [] });
    world.loadingPicks = [];
    for (const row of model.rows) row.pickedAt = 0;
  }),
);
