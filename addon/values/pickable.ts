import type { Item } from './items.ts';

/** For picks made by typing, where no disabled `<option>` or `<optgroup>` is there to refuse. */
export function isPickable(item: Item): boolean {
  return !item.disabled && !item.group?.disabled;
}
