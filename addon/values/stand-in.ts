import { Item, type Mapping } from './items.ts';

import type { Limits } from './lists.ts';

/** An item for a value that has none. Only where items stand for themselves does `@optionLabel` apply to it. */
export function standInFor(
  value: unknown,
  { by, optionValue, optionLabel }: Mapping,
  limits: Limits,
): Item {
  const isItem = !optionValue && typeof value === 'object';
  return new Item(value, 0, {
    ...limits,
    by,
    optionValue: (own) => own,
    optionLabel: isItem ? optionLabel : undefined,
    optionDisabled: () => false,
  });
}
