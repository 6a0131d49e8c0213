import type { Item } from '../select/items.ts';

/** For picks made by typing, where no disabled `<option>` or `<optgroup>` is there to refuse. */
export function isPickable(item: Item): boolean {
  return !item.disabled && !item.group?.disabled;
}
