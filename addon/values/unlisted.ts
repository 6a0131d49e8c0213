import { guardBy } from './identity.ts';
import { Item, type Mapping } from './items.ts';
import { isObject, toText } from './read.ts';

import type { Limits } from './lists.ts';

export interface UnlistedArgs extends Mapping {
  showUnlisted?: boolean;
}

/** An empty value needs no item of its own: it shows as no choice. */
export const isEmptyValue = (value: unknown): boolean => (value ?? '') === '';

/**
 * An item for a value that no option has. `@optionLabel` applies only where items stand for
 * themselves.
 */
export function unlistedItem(
  value: unknown,
  { by, optionValue, optionLabel }: Mapping,
  limits: Limits,
  label?: string,
): Item {
  const isItem = !optionValue && typeof value === 'object';
  const item = new Item(value, 0, {
    ...limits,
    by: guardBy(by, limits),
    optionValue: (own) => own,
    optionLabel: isItem ? optionLabel : label === undefined ? undefined : () => label,
    optionDisabled: () => false,
  });
  item.isUnlisted = true;
  item.isBare = !isItem;
  return item;
}

/** An item for a value whose own is being loaded. A bare id would mean nothing to the user. */
export function loadingItem(value: unknown, { by }: Mapping, limits: Limits, label: string): Item {
  const item = unlistedItem(value, { by, optionValue: (own) => own }, limits, label);
  item.isLoading = true;
  return item;
}

/** A saved record can be shown before its options have loaded. A bare id cannot. */
export function hasOwnLabel({ value, labelIfAny }: Item): boolean {
  return (
    isObject(value) && !!labelIfAny && !(value instanceof Date && labelIfAny === toText(value))
  );
}
