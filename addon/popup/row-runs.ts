import type { Item } from '../values/items.ts';
import type { Range } from './row-window.ts';
import type { Rows } from './rows.ts';

export interface ListedRow {
  item: Item;
  index: number;
  /** The id stays with the item while the popup is open, so the item keeps its element. */
  id: string;
  isCreateRow: boolean;
  /** It is the first of a group. */
  isUnderHeading: boolean;
}

/** The rendered rows of one group, or those between groups. */
export interface Run {
  label: string;
  isGroup: boolean;
  /** The group's first row is among those rendered. */
  hasHeading: boolean;
  rows: ListedRow[];
}

/**
 * Groups the rendered rows. The same rows get the same objects, so Glimmer has nothing to update
 * when a key moves.
 */
export class RowRuns {
  readonly #ids = new Map<string, string>();
  #last?: Range & { items: readonly Item[]; runs: Run[] };

  constructor(private readonly listId: string) {}

  of(items: readonly Item[], { start, end }: Range, { createRow, blockCount }: Rows): Run[] {
    const last = this.#last?.items === items ? this.#last : undefined;
    if (last?.start === start && last.end === end) return last.runs;

    const known =
      last?.runs.flatMap(({ rows }) => rows).filter(({ index }) => index >= start && index < end) ??
      [];
    const taken = new Set(known.map(({ id }) => id));
    const runs: Run[] = [];

    for (let index = start; index < end; index++) {
      const item = items[index]!;
      const isGroup = !!item.group;
      const startsGroup =
        index === blockCount || item.group?.label !== items[index - 1]?.group?.label;
      if (startsGroup || runs.length === 0) {
        runs.push({
          label: item.group?.label ?? '',
          isGroup,
          hasHeading: isGroup && startsGroup,
          rows: [],
        });
      }

      const row = known[index - (known[0]?.index ?? 0)] ?? {
        item,
        index,
        id: this.#idFor(item, taken),
        isCreateRow: item === createRow,
        isUnderHeading: isGroup && startsGroup,
      };
      runs.at(-1)!.rows.push(row);
    }

    this.#last = { items, start, end, runs };
    return runs;
  }

  /** A row's id. A list may hold a value twice, so repeats are numbered. */
  #idFor({ group, domValue }: Item, taken: Set<string>): string {
    const ids = this.#ids;
    for (let repeat = 0; ; repeat++) {
      const name = `${repeat}\0${group?.label}\0${domValue}`;
      const id = ids.get(name) ?? `${this.listId}-${ids.size}`;
      if (taken.has(id)) continue;

      ids.set(name, id);
      taken.add(id);
      return id;
    }
  }
}
