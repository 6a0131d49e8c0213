import 'ember-basic-dropdown/vendor/ember-basic-dropdown.css';
import 'ember-native-select/styles.css';
import 'ember-power-select/vendor/ember-power-select.css';

import { run } from '@ember/runloop';

import { CONTENDERS, Filter } from './contenders.gts';
import {
  collectGarbage,
  heapSize,
  idle,
  meanOf,
  resultsOf,
  time,
  type Results,
  type Timing,
} from './measure.ts';
import { arrowKeys, longText, openAmong, openAndType, table } from './dropdowns.ts';
import { bareStage, booted, emberStage, root, type Stage } from './stages.gts';
import { createRows, State, type Row } from './state.ts';

const stageOf = (name: string): Stage =>
  name === 'bare DOM' ? bareStage() : emberStage(CONTENDERS[name]!);
const selects = () => [...root.querySelectorAll('select')];

function shows(state: State, select = selects()[0]!): boolean {
  const shown = [...select.options].filter((option) => option.selected);
  return (
    select.length === state.rows.length &&
    shown.length === state.chosen.length &&
    shown.every((option, i) => option.value === String(state.chosen[i]!.id))
  );
}

/** One life of one select. With `multiple`, half of the options are selected. */
async function lifeCycle(
  name: string,
  size: number,
  multiple: boolean,
  isHidden = false,
): Promise<Results> {
  root.toggleAttribute('hidden', isHidden);
  const stage = stageOf(name);
  const choose = (rows: Row[]) =>
    multiple ? rows.filter((_, i) => i % 2 === 0) : [rows[size / 2]!];
  // One short, so that the append brings 100,000 options and not one more than XSelect takes.
  const [rows, replacement] = [createRows(size - 1), createRows(size - 1)];
  const state = new State(rows, choose(rows), multiple);
  const timings: Record<string, Timing> = {};

  async function step(operation: string, action: () => void, isRight = () => shows(state)) {
    timings[operation] = await time(`${name}: ${operation}`, action, isRight);
  }
  const update = (operation: string, changes: Parameters<Stage['update']>[1]) =>
    step(operation, () => stage.update(state, changes));

  const heapBefore = await heapSize();
  await step('first render', () => stage.mount([state]));
  const heap = ((await heapSize()) - heapBefore) / size;

  // The quickest operation is the noisiest, so it is the mean of five.
  const changes: Timing[] = [];
  for (const position of [11, 13, 15, 17, 19]) {
    const row = rows[position]!;
    await update('value change', {
      chosen: multiple ? [...state.chosen.slice(1), row].sort((a, b) => a.id - b.id) : [row],
    });
    changes.push(timings['value change']!);
  }
  timings['value change'] = meanOf(changes);

  const select = selects()[0]!;
  select.options[3]!.selected = true;
  await step(
    'pick',
    () =>
      ['input', 'change'].forEach((type) =>
        select.dispatchEvent(new Event(type, { bubbles: true })),
      ),
    () => shows(state) && state.chosen.includes(rows[3]!),
  );

  await collectGarbage();
  await update('replace list', { rows: replacement, chosen: choose(replacement) });
  await collectGarbage();
  await update('append one', { rows: [...replacement, ...createRows(1)] });
  await step(
    'teardown',
    () => stage.unmount(),
    () => selects().length === 0,
  );
  return { ...resultsOf(timings), heap };
}

async function manySelects(name: string): Promise<Results> {
  const stage = stageOf(name);
  const states = Array.from({ length: 500 }, () => createRows(10)).map(
    (rows) => new State(rows, [rows[5]!], false),
  );

  await collectGarbage();
  const elapsed = await time(
    name,
    () => stage.mount(states),
    () => selects().filter((select, i) => shows(states[i]!, select)).length === 500,
  );
  await idle();
  stage.unmount();
  return resultsOf({ 'first render': elapsed });
}

/** From a query that matches everything to one that matches nothing. */
const QUERIES = ['o', 'op', 'op 1', 'op 12', 'op 123', 'op 1234', 'op 1234x'];

async function keystrokes(size: number): Promise<Results> {
  const stage = emberStage(Filter);
  const state = new State(createRows(size), [], false);

  await collectGarbage();
  const firstRender = await time(
    'filter',
    () => stage.mount([state]),
    () => selects()[0]!.length === 100,
  );
  await collectGarbage();

  const input = root.querySelector('input')!;
  const times = [];
  for (const query of QUERIES) {
    const digits = query.split(' ')[1] ?? '';
    const matches = state.rows.filter(({ name }) => name.includes(digits));
    const isRight = ({ options }: HTMLSelectElement) =>
      options.length === Math.min(100, matches.length) &&
      [...options].every(({ text }) => text.includes(digits));

    input.value = query;
    times.push(
      await time(
        query,
        () => run(() => input.dispatchEvent(new Event('input'))),
        () => isRight(selects()[0]!),
      ),
    );
  }

  stage.unmount();
  return resultsOf({
    'first render': firstRender,
    'mean keystroke': meanOf(times),
    'slowest keystroke': times.reduce((slowest, one) =>
      one.frame > slowest.frame ? one : slowest,
    ),
  });
}

/** The filter at one size, or the hand-written select that it is measured against. */
async function filter(size?: number): Promise<Results> {
  return size
    ? keystrokes(size)
    : lifeCycle('hand-written', 1000, false).then((all) => ({
        'first render': all['first render']!,
        'first render (script)': all['first render (script)']!,
      }));
}

await booted;
Object.assign(window, {
  bench: { lifeCycle, manySelects, filter, table, openAndType, openAmong, arrowKeys, longText },
});
