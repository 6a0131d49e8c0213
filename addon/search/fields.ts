import { attempt, printable } from '../values/boundary.ts';
import { isList } from '../values/lists.ts';
import { appliesTo, read, toText } from '../values/read.ts';

import type { Item } from '../values/items.ts';
import type { Optional } from '../values/optional.ts';
import type { AnyAccessor } from '../values/types.ts';

export type SearchBy = Optional<AnyAccessor | readonly AnyAccessor[]>;

/** An item's texts under `@searchBy`. A field may hold a list, such as aliases. */
export function fieldsOf({ source, isBare, mapping }: Item, searchBy?: SearchBy): string[] {
  if (!searchBy || isBare) return [];

  function textsAt(accessor: AnyAccessor): string[] {
    const field = appliesTo(source, accessor) ? read(source, accessor) : '';
    const isMany = isList(field) && Symbol.iterator in field;
    return Array.from(isMany ? field : [field], (one) => toText(printable(one)));
  }
  return [searchBy].flat().flatMap((one) =>
    attempt(
      mapping,
      '@searchBy',
      () => textsAt(one),
      () => [],
    ),
  );
}
