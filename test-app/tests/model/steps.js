import { find } from '@ember/test-helpers';
import fc from 'fast-check';

import { deferred, startPick } from '../helpers/index.js';
import { domValue, VALUES } from './reference.js';

const value = fc.constantFrom(...VALUES);
export const values = fc.uniqueArray(value, { maxLength: 4 });
const position = fc.nat(50);
const answer = fc.constantFrom('accept', 'accept', 'refuse', 'defer');
const copy = (one) => (one?.id ? { ...one } : one);

export function setValue(world, list) {
  world.model.stored = list;
  world.model.isLoading = false;
  world.loading = undefined;
  world.state.value = world.model.shape(list.map(copy));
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

/** Makes the app's handler store, refuse or put off the next report. */
function answerWith(world, how, list) {
  const { model, state } = world;
  const save = how === 'defer' && { ...deferred(), list };
  if (save) {
    world.saves.push(save);
    model.pick = list;
  }

  world.answer = (reported) => {
    if (how === 'accept') {
      setValue(world, list);
      state.value = reported;
    }
    return save.promise;
  };
}

const step = (name, args, run) =>
  fc.tuple(...args).map((given) => ({
    run: (world) => run(world, ...given),
    toString: () => `${name}${fc.stringify(given)}`,
  }));

const pick = step(
  'pick',
  [fc.array(position, { minLength: 1, maxLength: 3 }), answer],
  (world, positions, how) => {
    const { model } = world;
    const enabled = model.rows.filter((row) => model.isEnabled(row));
    if (!enabled.length) return;

    const chosen = positions
      .slice(0, model.multiple ? 3 : 1)
      .map((n) => enabled[n % enabled.length]);
    const rows = model.rows.filter((row) => chosen.includes(row));
    answerWith(world, how, model.userPicks(rows));
    startPick(rows.map((row) => model.positionOf(row)));
  },
);

const resolve = step('resolve', [position, fc.boolean()], (world, n, succeeds) => {
  const { model, saves, loading } = world;
  if (loading) {
    world.loading = undefined;
    model.isLoading = false;
    return loading.resolve(model.shape(model.stored));
  }

  const [save] = saves.splice(n % saves.length, 1);
  if (!save) return;
  if (model.pick === save.list && !model.uncontrolled) model.pick = undefined;
  if (succeeds) setValue(world, save.list);
  save[succeeds ? 'resolve' : 'reject']();
});

export const anyStep = fc.oneof(
  { arbitrary: pick, weight: 4 },
  { arbitrary: resolve, weight: 2 },
  step('set value', [values], setValue),
  step('promise value', [values], (world, list) => {
    setValue(world, list);
    world.model.isLoading = true;
    world.loading = deferred();
    world.state.value = world.loading.promise;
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
    const { model, state } = world;
    state.multiple = model.multiple = !model.multiple;
    state.defaultValue = model.shape(model.defaults);
    setValue(world, model.stored);
  }),
  step('reset', [fc.boolean(), answer], (world, isCancelled, how) => {
    const { model } = world;
    if (isCancelled) {
      find('form').addEventListener('reset', (event) => event.preventDefault(), { once: true });
    } else {
      model.pick = undefined;
      if (model.hasDefault && !model.uncontrolled) {
        answerWith(world, how, model.report(model.defaults));
      }
    }
    find('form').reset();
  }),
  step('destroy and render again', [], async ({ model, state, flush }) => {
    state.isGone = true;
    await flush();
    state.isGone = false;
    model.pick = undefined;
    for (const row of model.rows) row.pickedAt = 0;
  }),
);
