import { describe } from '../values/describe.ts';
import { nearest } from '../values/warnings.ts';
import { ARGUMENTS, takersOf, takes, type ComponentName } from './arguments.ts';
import { RENAMED, REPLACED, type Renaming } from './power-select.ts';

import type { Args } from './no-effect.ts';

/** The arguments of the other selects that apps come from, with our names for them. */
const OUR_NAMES: Record<string, string> = {
  action: 'onChange',
  update: 'onChange',
  prompt: 'placeholder',
  optionValuePath: 'by',
  optionTargetPath: 'optionValue',
  optionLabelPath: 'optionLabel',
  groupLabelPath: 'groupBy',
  valueKey: 'optionValue',
  displayKey: 'optionLabel',
};

const OWN_INPUT = 'Write @placeholder: the control is its own search box.';

/** Advice for an argument that other components take, where this one has a way of its own. */
const OWN_WAYS: Partial<Record<ComponentName, Record<string, string>>> = {
  XDropdownSelect: { dropdown: 'Delete it, and lose nothing: it always has a popup.' },
  XFilterSelect: {
    searchPlaceholder: OWN_INPUT,
    searchable:
      'Delete it: a filter always searches. For a list without a search, use XDropdownSelect.',
  },
  XChipSelect: {
    searchPlaceholder: OWN_INPUT,
    multiple: 'Delete it, and lose nothing: chips are always many.',
    searchable: 'Delete it under @dropdown, which always searches. Inline, write @filterable.',
    allowEmpty:
      'Delete it. You lose the Clear button, though each chip has its own, and an XSelectField has @onClear.',
  },
};

const NOT_NATIVE =
  'For a popup, its blocks, @classes or @messages, change the tag to XDropdownSelect.';

const ATTRIBUTES = ['class', 'id', 'dir', 'tabindex', 'title', 'autofocus'];

const own = <Value>(table: Record<string, Value> | undefined, name: string): Value | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

/** What to write in place of an argument that a component does not take. */
export function adviceFor(component: ComponentName, name: string): string {
  const replacement = own(REPLACED, name);
  if (replacement) {
    const advice = typeof replacement === 'string' ? replacement : replacement(component);
    return component === 'XSelect' ? `${advice} ${NOT_NATIVE}` : advice;
  }
  if (ATTRIBUTES.includes(name)) return `Write a plain ${name}.`;

  const { ours, advice }: Renaming = own(RENAMED, name) ?? { ours: own(OUR_NAMES, name) ?? name };
  const ownWay = own(OWN_WAYS[component], ours);
  if (ownWay) return ownWay;

  const andThen = advice ? ` ${advice}` : '';
  if (takes(component, ours)) return `Write @${ours}.${andThen}`;

  const others = takersOf(ours).join(' or ');
  if (others) {
    return `${component} cannot do that, so delete it and go without, or use @${ours} on ${others}.${andThen}`;
  }

  const suggestion = nearest(name, ARGUMENTS[component]);
  return suggestion ? `Did you mean @${suggestion}?` : 'Nothing reads it, so delete it.';
}

/** The words that each argument takes, by those that ember-power-select has for them. */
const VALUES: Record<string, Record<string, string>> = {
  side: { above: 'top', below: 'bottom', auto: 'bottom' },
  align: { left: 'start', right: 'end', auto: 'start', 'auto-left': 'start', 'auto-right': 'end' },
  createPosition: { top: 'first', bottom: 'last' },
};

/** Catches a value that was left as it was when its argument was renamed. */
export function unknownValueWarnings(component: ComponentName, args: Args): string[] {
  return Object.entries(VALUES).flatMap(([name, words]) => {
    const value = takes(component, name) && args[name];
    const known = [...new Set(Object.values(words))];
    if (!value || known.includes(value as string)) return [];

    const ours = own(words, value as string) ?? known.join('" or "');
    return [`@${name} does not take ${describe(value)}. Write "${ours}".`];
  });
}
