import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertLabel } from './assertions.ts';
import { atOnce, attempt, printable, type Caller } from './boundary.ts';
import { appliesTo, field, isObject, isUnprintable, read, toText } from './read.ts';

import type { AnyAccessor } from './types.ts';

export const LABEL_FIELDS = ['label', 'name', 'title', 'value'];

function defaultLabel(source: unknown): unknown {
  let label: unknown;
  for (const name of LABEL_FIELDS) label ??= field(source, name);

  // A record whose name is still empty is blank, not a mistake.
  return label ?? (isObject(source) && LABEL_FIELDS.some((name) => name in source) ? '' : source);
}

/** If `@optionLabel` fails, the item is labelled as it would be without. */
function readLabel(source: unknown, caller: Caller, accessor?: AnyAccessor): unknown {
  if (!accessor || !appliesTo(source, accessor)) {
    return attempt(caller, '@options', () => defaultLabel(source));
  }

  // A path that leads to an object may be meant for a block, or else has an assertion.
  const check = typeof accessor === 'function' ? printable : atOnce;
  // The default may fail for the same reason, which is then reported already.
  const instead = () => labelIfAny(source, { ...caller, report() {} });
  return attempt(caller, '@optionLabel', () => check(read(source, accessor)), instead);
}

/** An object's `toString` is the app's code too. */
const textOf = (label: unknown, caller: Caller): string =>
  typeof label === 'string' ? label : (attempt(caller, '@options', () => toText(label)) ?? '');

export function labelOf(source: unknown, caller: Caller, accessor?: AnyAccessor): string {
  const label = readLabel(source, caller, accessor);
  if (macroCondition(isDevelopingApp())) assertLabel(caller, label, source, accessor);
  return textOf(label, caller);
}

/** Where a block gives the content, an item needs no label. */
export function labelIfAny(source: unknown, caller: Caller, accessor?: AnyAccessor): string {
  const label = readLabel(source, caller, accessor);
  return isUnprintable(label) ? '' : textOf(label, caller);
}

/** A piece of a label, and whether the query matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}

/** An item's label as one piece, which no query has matched. */
export const unmarked = ({ label }: { label: string }): LabelPart[] => [
  { text: label, isMatch: false },
];
