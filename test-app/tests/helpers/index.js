import { registerWarnHandler } from '@ember/debug';
import { trackedObject } from '@ember/reactive/collections';
import { run } from '@ember/runloop';
import { find, settled } from '@ember/test-helpers';
import QUnit from 'qunit';

import { standIn, standInAround } from './stand-in.js';

export const [ADA, BOB, CY] = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Bob' },
  { id: 3, name: 'Cy' },
];
export const PEOPLE = Object.freeze([ADA, BOB, CY]);

/** Tracked state with handlers: `save` stores a pick, `refuse` only notes it in `calls`. */
export function createState(initial = {}) {
  const calls = [];
  const events = [];
  const refuse = (value, event) => {
    calls.push(value);
    events.push(event);
  };
  const save = (value, event) => {
    refuse(value, event);
    state.value = value;
  };
  const state = trackedObject({ calls, events, refuse, save, ...initial });
  return state;
}

export async function update(state, changes) {
  Object.assign(state, changes);
  await settled();
}

const elementOf = (target) => (typeof target === 'string' ? find(target) : target);
const textOf = (option) => option.text;

/** Asks a native select in one way, and an XDropdownSelect in another. */
const ofEither =
  (ofSelect, ofStandIn) =>
  (target = 'select') => {
    const root = standInAround(elementOf(target));
    return root ? ofStandIn(root) : ofSelect(elementOf(target));
  };

export const labels = ofEither(({ options }) => [...options].map(textOf), standIn.labels);
export const shown = ofEither(
  ({ options }) => [...options].filter((option) => option.selected).map(textOf),
  standIn.shown,
);
export const shownIndex = ofEither(({ selectedIndex }) => selectedIndex, standIn.index);
export const submitted = (name = 'field', form = 'form') =>
  new FormData(elementOf(form)).getAll(name);

export function fire(element, ...types) {
  for (const type of types) {
    element.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}

/** Picks by label or position without waiting, and independently of the addon's own test support. */
export function startPick(choice, target = 'select') {
  const select = elementOf(target);
  if (standInAround(select)) return standIn.pick(standInAround(select), [choice].flat());

  const positions = [choice]
    .flat()
    .map((one) => (typeof one === 'number' ? one : labels(select).indexOf(one)));
  if (positions.includes(-1)) throw new Error(`No option ${choice} among ${labels(select)}`);

  if (select.multiple) {
    [...select.options].forEach((option, i) => (option.selected = positions.includes(i)));
  } else select.selectedIndex = positions[0];
  fire(select, 'input', 'change');
}

export async function pick(choice, target) {
  startPick(choice, target);
  await settled();
}

export async function reset(form = 'form') {
  elementOf(form).reset();
  await settled();
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Waits for rendering, but not for pending promises as `settled` would. */
export const tick = () => new Promise((resolve) => setTimeout(resolve, 20));

/** Counts the assignments to the selection of one select. */
export function spyOnWrites(select = find('select')) {
  const spy = { count: 0 };
  const watch = (element, name) => {
    const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(element), name);
    Object.defineProperty(element, name, {
      get,
      set(value) {
        spy.count++;
        set.call(this, value);
      },
    });
  };
  watch(select, 'selectedIndex');
  watch(select, 'value');
  for (const option of select.options) watch(option, 'selected');
  return spy;
}

/** Runs `action` and returns the errors that went uncaught or unhandled meanwhile. */
export async function uncaughtDuring(action) {
  const errors = [];
  const original = QUnit.onUncaughtException;
  QUnit.onUncaughtException = (error) => errors.push(error);
  try {
    await action().catch((error) => errors.push(error));
    await tick();
  } finally {
    QUnit.onUncaughtException = original;
  }
  return errors;
}

let warnings;
registerWarnHandler((message, options, next) =>
  warnings ? warnings.push(message) : next(message, options),
);

/** Runs `action` and returns the development warnings given meanwhile. */
export async function warningsDuring(action) {
  const heard = (warnings = []);
  try {
    await action();
  } finally {
    warnings = undefined;
  }
  return heard;
}

/** The message of the first error that a render raises. */
export async function renderError(action) {
  const [error] = await uncaughtDuring(action);
  return error?.message ?? 'no error';
}

/** Dispatches a key to the focused element, without waiting. */
export function startKey(name, init) {
  const event = new KeyboardEvent('keydown', {
    key: name,
    bubbles: true,
    cancelable: true,
    ...init,
  });
  document.activeElement.dispatchEvent(event);
  return event;
}

/** Returns whether the key's default action was left alone. */
export async function key(name, init) {
  const event = startKey(name, init);
  await settled();
  return !event.defaultPrevented;
}

/** Dispatches a paste to an input, without waiting. */
export function startPaste(text, selector = 'input') {
  const event = new Event('paste', { bubbles: true, cancelable: true });
  event.clipboardData = { getData: () => text };
  find(selector).dispatchEvent(event);
  return event;
}

/** Puts text in an input without waiting. A closed picker has none, and is opened first. */
export function startTyping(text, selector = 'input') {
  if (!find(selector)) {
    run(() => find(selector.replace(/input$/, 'button[data-searchable]')).click());
  }
  find(selector).focus();
  find(selector).value = text;
  fire(find(selector), 'input');
}

export async function type(text, selector) {
  startTyping(text, selector);
  await settled();
}
