// The steps from an entry to its value: the server's answer, an option or `@onCreate`, and its item.
import { isPickable, type Item } from '../values/items.ts';

import type { Numeric, Optional } from '../values/optional.ts';
import type { ValueStateArgs } from '../values/value-state.ts';
import type { Batch, Entry } from './entry-queue.ts';
import type { ResultsParts, SearchResults } from './results.ts';
import type { ServerArgs } from './server-source.ts';

export interface EntryParts extends ResultsParts {
  readonly args: ValueStateArgs &
    ServerArgs &
    ResultsParts['args'] & {
      onCreate?: Optional<(text: string) => unknown>;
      size?: Optional<Numeric>;
      disabled?: boolean;
      readonly?: boolean;
    };
  readonly results: SearchResults;
}

/** Asks the server for the items that only it knows, one at a time, so that a long paste is no flood. */
export function lookUp(
  { results, source }: EntryParts,
  entries: Entry[],
): Promise<void> | undefined {
  const unknown = entries.filter(({ text, item }) => !item && source.mustLookUp(text));

  async function askForEach(): Promise<void> {
    for (const [i, entry] of unknown.entries()) {
      const items = await source.lookUp(entry.text);
      if (!items) return unknown.slice(i).forEach((rest) => (rest.hasFailed = true));
      entry.item = results.find(entry.text, results.indexFor(items));
    }
  }
  return unknown.length > 0 ? askForEach() : undefined;
}

/** For each entry, a function that gives its value or a promise of it. */
export function resolversFor(
  { args, results, selection }: EntryParts,
  batch: Batch,
): (() => unknown)[] {
  let { room } = selection;

  return batch.entries.map((entry) => {
    const item = (entry.item ??= results.find(entry.text));
    if (item && selection.has(item)) return () => item.value;

    // `@onCreate` is not asked for a value that would have no room.
    const mayCreate = room-- > 0 && batch.mayCreate && !entry.hasFailed;
    if (item) return () => (isPickable(item) ? item.value : undefined);
    return () => (mayCreate && args.onCreate ? args.onCreate(entry.text) : undefined);
  });
}

/** For each entry, the item that shows its value, or nothing if it is refused. */
export function itemsOf(
  { selection: { known } }: EntryParts,
  entries: Entry[],
  values: unknown[],
): (Item | undefined)[] {
  known.rememberPicked(entries.flatMap(({ item }) => item ?? []));
  for (const [i, { item, text }] of entries.entries()) {
    if (!item && values[i] != null) known.rememberCreated(values[i], text);
  }

  return known.find(values).map(({ value, item }, i) => {
    const own = entries[i]!.item;
    // An option may stand for an empty value. From `@onCreate`, an empty value is a refusal.
    if (own ? value === undefined : value == null) return undefined;
    // The option of a pick that had to wait may have gone since.
    return own && !own.isUnlisted && item?.isUnlisted ? undefined : item;
  });
}
