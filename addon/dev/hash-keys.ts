// The keys of `@classes`, `@messages` and `@blocks`.
import { CHIP_MESSAGES } from '../chips/messages.ts';
import { DROPDOWN_SELECT_MESSAGES } from '../dropdown-select/messages.ts';
import { FIELD_MESSAGES } from '../field/messages.ts';
import { FILTER_MESSAGES } from '../search/messages.ts';
import { TIME_MESSAGES } from '../time/messages.ts';
import { isObject } from '../values/read.ts';
import { nearest } from '../values/warnings.ts';

import type { ComponentName } from './arguments.ts';

const POPUP = ['root', 'dropdown', 'header', 'list', 'row', 'footer'] as const;
const SEARCH = [
  ...POPUP,
  'group',
  'note',
  'input',
  'body',
  'status',
  'retry',
  'discard',
  'empty',
  'actions',
] as const;

export const CLASSES = {
  XDropdownSelect: [...POPUP, 'group', 'note', 'button', 'face', 'clear', 'error', 'search'],
  XFilterSelect: [...SEARCH, 'clear', 'create', 'selected'],
  XChipSelect: [...SEARCH, 'box', 'chips', 'chip', 'label', 'remove', 'adder'],
  XTimeSelect: [...POPUP, 'input', 'selects', 'hour', 'minute', 'error', 'discard'],
  XSelectField: [
    'root',
    'label',
    'required',
    'optional',
    'control',
    'clear',
    'description',
    'errors',
  ],
} as const;

const POPUP_BLOCKS = ['header', 'footer', 'group', 'option', 'empty'] as const;

export const BLOCKS = {
  XSelect: ['default', 'option'],
  XDropdownSelect: [...POPUP_BLOCKS, 'default', 'selected', 'trigger'],
  XFilterSelect: [...POPUP_BLOCKS, 'rowActions', 'selected', 'actions'],
  XChipSelect: [...POPUP_BLOCKS, 'rowActions', 'chip'],
  XTimeSelect: ['header', 'footer'],
  XSelectField: ['default', 'label', 'description', 'errors', 'start', 'end'],
} as const;

type Keys = Partial<Record<ComponentName, readonly string[]>>;

const messageKeys = (): Keys => ({
  XDropdownSelect: Object.keys(DROPDOWN_SELECT_MESSAGES),
  XFilterSelect: Object.keys(FILTER_MESSAGES),
  XChipSelect: Object.keys(CHIP_MESSAGES),
  XTimeSelect: [...Object.keys(TIME_MESSAGES), 'empty', 'list', 'count', 'unfinished'],
  XSelectField: Object.keys(FIELD_MESSAGES),
});

/**
 * Warns of unknown keys. One hash may serve several components, so another's keys pass as long as
 * one key is this component's.
 */
export function unknownKeyWarnings(
  component: ComponentName,
  argument: 'classes' | 'messages' | 'blocks',
  hash: unknown,
): string[] {
  const all: Keys = { classes: CLASSES, messages: messageKeys(), blocks: BLOCKS }[argument];
  const own = all[component];
  if (!own || !hash) return [];
  if (!isObject(hash)) return [`@${argument} must be a hash. Its keys are: ${own.join(', ')}.`];

  const keys = Object.keys(hash);
  const known = keys.some((key) => own.includes(key)) ? Object.values(all).flat() : own;
  return keys
    .filter((key) => !known.includes(key) && Reflect.get(hash, key) !== undefined)
    .map((key) => {
      const suggestion = nearest(key, own);
      const advice = suggestion
        ? `Did you mean "${suggestion}"?`
        : `The keys are: ${own.join(', ')}.`;
      return `@${argument} has no key "${key}". ${advice}`;
    });
}
