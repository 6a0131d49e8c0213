import { isList } from '../values/lists.ts';
import { appliesTo, read, toText } from '../values/read.ts';

import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';
import type { AnyAccessor } from '../values/types.ts';

export type SearchBy = Optional<AnyAccessor | readonly AnyAccessor[]>;

/** An item's texts under `@searchBy`. A field may hold a list, such as aliases. */
export function fieldsOf({ source, isBare }: Item, searchBy?: SearchBy): string[] {
  if (!searchBy || isBare) return [];

  return [searchBy].flat().flatMap((accessor) => {
    const field = appliesTo(source, accessor) ? read(source, accessor) : '';
    return isList(field) && Symbol.iterator in field ? Array.from(field, toText) : toText(field);
  });
}
