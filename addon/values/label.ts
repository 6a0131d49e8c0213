import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertLabel } from './assertions.ts';
import { appliesTo, field, isObject, isUnprintable, read, toText } from './read.ts';

import type { AnyAccessor } from './types.ts';

const LABEL_FIELDS = ['label', 'name', 'title', 'value'];

function defaultLabel(source: unknown): unknown {
  let label: unknown;
  for (const name of LABEL_FIELDS) label ??= field(source, name);

  // A record whose name is still empty is blank, not a mistake.
  return label ?? (isObject(source) && LABEL_FIELDS.some((name) => name in source) ? '' : source);
}

const readLabel = (source: unknown, accessor?: AnyAccessor): unknown =>
  accessor && appliesTo(source, accessor) ? read(source, accessor) : defaultLabel(source);

export function labelOf(source: unknown, component: string, accessor?: AnyAccessor): string {
  const label = readLabel(source, accessor);
  if (macroCondition(isDevelopingApp())) assertLabel(component, label, source, accessor);
  return toText(label);
}

/** Where a block gives the content, an item needs no label. */
export function labelIfAny(source: unknown, accessor?: AnyAccessor): string {
  const label = readLabel(source, accessor);
  return isUnprintable(label) ? '' : toText(label);
}

/** A piece of a label, and whether the query matched it. */
export interface LabelPart {
  text: string;
  isMatch: boolean;
}
