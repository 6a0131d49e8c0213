// The parts that need no DOM, put together as a model does. They are not public, so they come from the source.
import { destroy } from '@ember/destroyable';
import { trackedObject } from '@ember/reactive/collections';

import { Selection } from '../../../addon/values/selection.ts';
import { ValueState } from '../../../addon/values/value-state.ts';

export const labelsOf = (items) => items.map(({ label }) => label);

/** Returns a function that makes a stand-in for a component, which lasts as long as the test. */
export function setupOwners(hooks) {
  const owners = [];
  hooks.afterEach(() => owners.splice(0).forEach(destroy));
  return (args) => owners[owners.push({ args: trackedObject(args) }) - 1];
}

export const LIMITS = { component: 'Test', most: 100, excess: '100 options.' };

/** `reports` holds what the selection asked the control to report. */
export function valueParts(owner, settings = {}, toSource = (options) => options) {
  const { args } = owner;
  const state = new ValueState(owner, LIMITS);
  const parts = { args, state, source: toSource(state.options), reports: [] };

  /** What a render does, as far as these parts can tell. */
  parts.render = () => void [state.isPending, parts.selection.rememberChosen()];
  parts.control = {
    report(values) {
      parts.reports.push(values);
      state.report(values, !!args.multiple);
      parts.render();
    },
  };
  parts.selection = new Selection(parts, {
    isMultiple: () => !!args.multiple,
    showsUnlisted: () => false,
    keepsUnlisted: () => false,
    ...settings,
  });
  parts.item = (label) => parts.source.items.find((item) => item.label === label);
  return parts;
}
