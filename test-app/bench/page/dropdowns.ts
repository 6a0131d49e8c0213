// The scenarios in which ember-power-select is a contender.
import { run } from '@ember/runloop';

import { CONTENDERS } from './contenders.gts';
import { collectGarbage, idle, meanOf, resultsOf, time, type Results } from './measure.ts';
import { emberStage, root } from './stages.gts';
import { createRows, State } from './state.ts';

const CONTROLS =
  'select:not([data-x-value]), .x-filter-select__input, .x-dropdown-select__button, .ember-power-select-trigger';
const ROWS = '.x-dropdown__row, .ember-power-select-option';

function textOf(control: Element): string | undefined {
  if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text;
  return control instanceof HTMLInputElement ? control.value : control.textContent.trim();
}

/** 200 rows, each with a control that offers the same 250 options. */
export async function table(name: string): Promise<Results> {
  const stage = emberStage(CONTENDERS[name]!);
  const rows = createRows(250);
  const states = rows.slice(0, 200).map((row) => new State(rows, [row], false));
  const shown = () => Array.from(root.querySelectorAll(CONTROLS), textOf).join();

  await collectGarbage();
  const timing = await time(
    name,
    () => stage.mount(states),
    () => shown() === states.map(({ chosen }) => chosen[0]!.name).join(),
  );
  await idle();
  stage.unmount();
  return resultsOf({ 'first render': timing });
}

function click(control: HTMLElement): void {
  control.focus();
  for (const type of ['mousedown', 'mouseup', 'click']) {
    control.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
  }
}

const press = (control: Element, key: string) =>
  run(() =>
    control.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })),
  );

/** One is too quick for the clock, which counts tenths of a millisecond. */
const APPENDS = 500;

/** The mean time to append an element to the body and remove it, with the observers that hear of each. */
async function appendTime(): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < APPENDS; i++) {
    const element = document.body.appendChild(document.createElement('div'));
    await Promise.resolve();
    element.remove();
    await Promise.resolve();
  }
  return (performance.now() - start) / APPENDS;
}

/** Opens the first of some controls, each with the same 250 options, and adds to their page. */
export async function openAmong(name: string, count: number): Promise<Results> {
  const stage = emberStage(CONTENDERS[name]!);
  const rows = createRows(250);
  stage.mount(Array.from({ length: count }, () => new State(rows, [rows[0]!], false)));
  await collectGarbage();

  const control = root.querySelector<HTMLElement>(CONTROLS)!;
  const openings = [];
  for (let i = 0; i < 5; i++) {
    openings.push(
      await time(
        name,
        () => run(() => click(control)),
        () => !!document.querySelector(ROWS),
      ),
    );
    press(control, 'Escape');
    control.blur();
  }
  await idle();
  const append = await appendTime();
  stage.unmount();
  return { ...resultsOf({ open: meanOf(openings) }), 'append (script)': append };
}

/** Thirty presses of Down in a list of 30,000, from one row on. */
export async function arrowKeys(from: number): Promise<Results> {
  const stage = emberStage(CONTENDERS['dropdown']!);
  const rows = createRows(30_000);
  stage.mount([new State(rows, [rows[from]!], false)]);

  const control = root.querySelector<HTMLElement>(CONTROLS)!;
  run(() => click(control));
  await collectGarbage();

  const keys = [];
  for (const { name } of rows.slice(from + 1, from + 31)) {
    const isActive = () => root.querySelector('[data-active]')?.textContent === name;
    keys.push(await time(name, () => press(control, 'ArrowDown'), isActive));
  }
  stage.unmount();
  return resultsOf({ key: meanOf(keys) });
}

/** Three queries that match everything, as first keys often do, and one that matches a part. */
const QUERIES = ['o', 'op', 'opt', 'option 1'];

export async function openAndType(name: string, size: number): Promise<Results> {
  const stage = emberStage(CONTENDERS[name]!);
  // The same labels in every round, so that each query has the same matches.
  const rows = createRows(size).map(({ id }, i) => ({ id, name: `Option ${i}` }));
  const listed = () =>
    Array.from(document.querySelectorAll(ROWS), ({ textContent }) => textContent.trim());

  stage.mount([new State(rows, [rows[0]!], false)]);
  await collectGarbage();

  const control = root.querySelector<HTMLElement>(CONTROLS)!;
  const open = await time(
    `${name}: open`,
    () => run(() => click(control)),
    () => listed().includes('Option 1'),
  );

  const input = document.querySelector<HTMLInputElement>(
    '.x-filter-select__input, .x-dropdown__search, .ember-power-select-search-input',
  );
  if (!input) {
    stage.unmount();
    return resultsOf({ open });
  }

  const keys = [];
  for (const query of QUERIES) {
    const first = query.endsWith('1') ? 'Option 1' : 'Option 0';
    input.value = query;
    keys.push(
      await time(
        `${name}: ${query}`,
        () => run(() => input.dispatchEvent(new Event('input', { bubbles: true }))),
        () => listed()[0] === first,
      ),
    );
  }

  stage.unmount();
  return resultsOf({ open, keystroke: meanOf(keys) });
}

/** Text that is slow to fold, to normalise and to match. */
const LONG_TEXTS = ['a-', 'é\u0316 ', '뷁'];

/** One keystroke, where either the query or each of three labels has this length. */
export async function longText(part: 'query' | 'label', length: number): Promise<Results> {
  const texts = LONG_TEXTS.map((text) => ''.padEnd(length, text));
  const rows = part === 'label' ? texts.map((name, id) => ({ id, name })) : createRows(5000);
  const stage = emberStage(CONTENDERS['dropdown']!);
  stage.mount([new State(rows, [], false)]);
  await collectGarbage();

  const input = root.querySelector('input')!;
  const keys = [];
  for (const [i, text] of texts.entries()) {
    input.focus();
    input.value = part === 'label' ? text[0]! : text;
    keys.push(
      await time(
        `a long ${part}: ${i}`,
        () => run(() => input.dispatchEvent(new Event('input', { bubbles: true }))),
        () => root.querySelectorAll(part === 'label' ? ROWS : '.x-dropdown__note').length === 1,
      ),
    );
    press(input, 'Escape');
  }

  stage.unmount();
  return resultsOf({ keystroke: meanOf(keys) });
}
